package org.hasten.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatNoException;
import static org.hasten.fuzz.Trial.LIMITS;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.hasten.format.json.ProblemReader;
import org.hasten.format.table.JobTable;
import org.hasten.format.table.header.TableChoice;
import org.hasten.format.table.jobs.ShopColumns;
import org.hasten.model.Feature;
import org.hasten.model.Problem;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs the fuzzers' seeds, and one input for each kind of fault that they have found. */
class KeptInputsTest {
  private static final Path INPUTS = Path.of("src/test/resources/fuzz");

  static List<Path> inputs() throws IOException {
    try (Stream<Path> files = Files.walk(INPUTS)) {
      return files.filter(Files::isRegularFile).sorted().toList();
    }
  }

  @ParameterizedTest
  @MethodSource("inputs")
  void isAnsweredOrRefusedWithFiniteNumbers(Path input) {
    String target = input.getParent().getFileName().toString();

    assertThatNoException().isThrownBy(() -> Targets.run(target, Files.readAllBytes(input)));
  }

  /** A seed that is refused at once would leave the shop's readers and its solver unreached. */
  @ParameterizedTest
  @ValueSource(strings = {"sheets/seed-lists.txt", "sheets/seed-matrix.txt", "shop/seed"})
  void aShopsSeedIsReadAsAShop(String name) throws IOException {
    byte[] seed = Files.readAllBytes(INPUTS.resolve(name));
    Problem problem =
        name.startsWith("shop")
            ? ProblemReader.problem(new ExtremeRequest(seed).toShop().getBytes(UTF_8), LIMITS)
            : JobTable.read(TextWorkbook.toXlsx(seed), TableChoice.NONE, ShopColumns.ALWAYS, LIMITS)
                .toProblem(Map.of("budget", "9"), List.of());

    assertThat(problem.features()).contains(Feature.CHANGEOVERS);
    assertThat(problem.calendar()).isPresent();
  }
}
