package org.hasten.page.estimate;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.hasten.fit.RunField;
import org.hasten.page.review.TimeUnits;
import org.hasten.text.Language;
import org.hasten.text.Message;

/** A table's runs as the text of the page's box, which is then read with no choice to make. */
final class LogText {
  private LogText() {}

  static String of(FileLog log, Language language) {
    StringBuilder text = new StringBuilder(header(unit(log, language), language)).append('\n');
    for (FileLog.Run run : log.runs()) {
      text.append(CSVFormat.DEFAULT.format(run.job(), run.resource(), run.duration(), run.start()));
      text.append('\n');
    }
    return text.toString();
  }

  /** The label of the log's unit of time, which is empty if it has none. */
  static String unit(FileLog log, Language language) {
    return log.unit().map(scale -> TimeUnits.symbol(scale).in(language)).orElse("");
  }

  /** Whether a text has the header that is written here, with any unit and in any language. */
  static boolean isOwn(String text) {
    String first = text.lines().findFirst().orElse("").replaceAll(" \\([^(),]*\\)", "");
    return Stream.of(Language.values()).anyMatch(language -> first.equals(header("", language)));
  }

  private static String header(String unit, Language language) {
    List<String> header = new ArrayList<>(List.of(Message.of("estimate.job").in(language)));
    for (RunField field : RunField.values()) {
      boolean hasUnit = field != RunField.RESOURCE && !unit.isEmpty();
      header.add(field.label().in(language) + (hasUnit ? " (" + unit + ')' : ""));
    }
    return String.join(",", header);
  }
}
