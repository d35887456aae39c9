package org.hasten.page;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BundleTest {
  @Test
  void eachModuleRunsOnceAfterItsImportsInAScopeOfItsOwn() {
    Map<String, String> files =
        Map.of(
            "a.js",
            "import * as b from \"./b.js\";\nimport {\n  x as y,\n  f,\n} from \"./c.js\";",
            "b.js",
            "import { x } from \"./c.js\";\nexport class B {} // The end.",
            "c.js",
            "export const x = `$1\\n`;\nexport async function f() {}");
    assertThat(Bundle.of("a.js", files::get))
        .isEqualTo(
            """
            const c$js = (() => {
            const x = `$1\\n`;
            async function f() {}
            return { x, f };
            })();

            const b$js = (() => {
            const { x } = c$js;
            class B {} // The end.
            return { B };
            })();

            const a$js = (() => {
            const b = b$js;
            const { x: y, f } = c$js;
            return {  };
            })();

            """);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          export let count = 0;           | a.js cannot be bundled: export let
          export default 1;               | a.js cannot be bundled: export default
          import b from "./b.js";         | a.js cannot be bundled: import
          const b = import("./b.js");     | a.js cannot be bundled: import(
          import { y } from "./b.js";     | a.js imports y, not in b.js
          import * as a from "./a.js";    | a.js is in a cycle
          """)
  void whatWouldChangeItsMeaningIsRefused(String source, String reason) {
    Map<String, String> files = Map.of("a.js", source, "b.js", "export const x = 1;");
    assertThatIllegalStateException()
        .isThrownBy(() -> Bundle.of("a.js", files::get))
        .withMessageStartingWith(reason);
  }
}
