package org.hasten.page;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Joins a JavaScript module and all that it imports into one file. Each module becomes a function
 * that returns its exports, and they run in the order in which a browser would run the modules.
 *
 * <p>That means the same only while no export is reassigned and no imports form a cycle, so
 * anything but the forms below is refused. The formatter puts each at the start of a line.
 */
final class Bundle {
  private static final Pattern IMPORT =
      Pattern.compile(
          "^import (?:(?:\\* as (\\w+)|\\{([\\w\\s,]+)}) from )?\"\\./(\\w+\\.js)\";",
          Pattern.MULTILINE);
  private static final Pattern EXPORT =
      Pattern.compile(
          "^export ((?:const|class|function|async function) (\\w+))", Pattern.MULTILINE);
  private static final Pattern OTHER =
      Pattern.compile("^(?:import|export)\\b.*|\\bimport(?:\\(|\\.meta).*", Pattern.MULTILINE);

  private final UnaryOperator<String> sources;
  private final Set<String> begun = new HashSet<>();
  private final Map<String, List<String>> exports = new HashMap<>();
  private final StringBuilder script = new StringBuilder();

  private Bundle(UnaryOperator<String> sources) {
    this.sources = sources;
  }

  /** The script for the module in the file {@code entry}, given each file's text by its name. */
  static String of(String entry, UnaryOperator<String> sources) {
    Bundle bundle = new Bundle(sources);
    bundle.add(entry);
    return bundle.script.toString();
  }

  /** Adds a module after its imports, unless it is there. Returns the names that it exports. */
  private List<String> add(String file) {
    List<String> known = exports.get(file);
    if (known != null) {
      return known;
    }
    if (!begun.add(file)) {
      throw new IllegalStateException(file + " is in a cycle of imports");
    }
    String body =
        IMPORT
            .matcher(sources.apply(file))
            .replaceAll(it -> Matcher.quoteReplacement(link(file, it)));
    List<String> names = EXPORT.matcher(body).results().map(it -> it.group(2)).toList();
    body = EXPORT.matcher(body).replaceAll("$1");
    Matcher other = OTHER.matcher(body);
    if (other.find()) {
      throw new IllegalStateException(file + " cannot be bundled: " + other.group());
    }
    script.append("const " + variable(file) + " = (() => {\n" + body);
    script.append("\nreturn { " + String.join(", ", names) + " };\n})();\n\n");
    exports.put(file, names);
    return names;
  }

  /** The declaration that takes the place of an import. */
  private String link(String importer, MatchResult statement) {
    String file = statement.group(3);
    List<String> offered = add(file);
    if (statement.group(1) != null) {
      return "const " + statement.group(1) + " = " + variable(file) + ';';
    }
    if (statement.group(2) == null) {
      return "";
    }
    List<String> bindings = new ArrayList<>();
    for (String item : statement.group(2).split(",", -1)) {
      String[] names = item.strip().split(" as ", -1);
      if (offered.contains(names[0])) {
        bindings.add(String.join(": ", names));
      } else if (!item.isBlank()) {
        throw new IllegalStateException(importer + " imports " + names[0] + ", not in " + file);
      }
    }
    return "const { " + String.join(", ", bindings) + " } = " + variable(file) + ';';
  }

  private static String variable(String file) {
    return file.replace('.', '$');
  }
}
