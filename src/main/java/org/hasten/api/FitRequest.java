package org.hasten.api;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hasten.format.table.RunTable;
import org.hasten.http.Call;
import org.hasten.model.Limits;
import org.hasten.model.Refusal;
import org.hasten.model.TimeScale;
import org.hasten.model.Units;
import org.hasten.text.Message;

/**
 * A call to {@link FitFunction} with a table.
 *
 * @param timeUnit that of the estimates, as the call or else the table names it
 */
record FitRequest(RunTable table, boolean sharedExponent, Optional<String> timeUnit) {
  private static final String SHARED_EXPONENT = "sharedExponent";
  private static final List<String> NAMES =
      Stream.concat(
              TableParameters.NAMES.stream(),
              Stream.of(Units.TIME, SHARED_EXPONENT, Format.PARAMETER))
          .toList();

  private static final int START = 4_096;

  /** Also JSON that a shell left in quotes, or that begins with a comment. */
  private static final Pattern JSON =
      Pattern.compile("[\\s\\x00\\xEF\\xBB\\xBF\\xFE\\xFF]*+(?:['\"]?[{\\[]|/[/*])");

  /** A workbook, a form with a file, a second line, or the cells of lines that curl -d joined. */
  private static final Pattern TABLE =
      Pattern.compile(
          "^PK\\x03|^\\xD0\\xCF|(?:^|&)file=|\\S[ \\t]*+[\\r\\n]\\s*+\\S|^[^{]*?[,;\\t]");

  /** A body that is neither is taken for JSON, whose reader says what is wrong with it. */
  static boolean isTable(byte[] body) {
    String start = new String(body, 0, Math.min(body.length, START), ISO_8859_1);
    return !JSON.matcher(start).lookingAt() && TABLE.matcher(start).find();
  }

  /** The query's format has already decided who answers the call, so a form cannot change it. */
  static FitRequest read(Call call, byte[] body, Format format, Limits limits) {
    TableCall parameters = new TableCall(call, body, NAMES);
    if (!parameters.take(Format.PARAMETER).orElse(format.key()).equals(format.key())) {
      parameters.fault(Format.PARAMETER, Message.of("runs.formatInForm"));
    }
    String shared = parameters.take(SHARED_EXPONENT).orElse("false");
    if (!shared.matches("(?i)true|false")) {
      Message message = Message.of("table.settingFlag", SHARED_EXPONENT, Message.clip(shared));
      parameters.fault(SHARED_EXPONENT, message);
    }
    String label = Units.tidy(parameters.values().getOrDefault(Units.TIME, ""));
    if (label.codePointCount(0, label.length()) > Units.LONGEST) {
      parameters.fault(Units.TIME, Message.of("runs.longUnit", Message.clip(label), Units.LONGEST));
    }
    RunTable table =
        parameters.read(
            file -> RunTable.read(file, TableParameters.take(parameters.values()), limits));
    if (!parameters.faults().isEmpty()) {
      throw new Refusal(Refusal.Kind.INVALID, parameters.faults());
    }
    Optional<String> unit =
        label.isEmpty() ? table.timeUnit().map(TimeScale::key) : Optional.of(label);
    return new FitRequest(table, Boolean.parseBoolean(shared), unit);
  }
}
