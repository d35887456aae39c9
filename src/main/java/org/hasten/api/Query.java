package org.hasten.api;

import java.util.List;
import org.hasten.http.Call;
import org.hasten.http.Form;
import org.hasten.model.Fault;
import org.hasten.model.Place;
import org.hasten.model.Refusal;
import org.hasten.text.Message;
import org.hasten.text.Spelling;

/** The parameters in a call's address. */
record Query(Form fields) {
  private static final int MOST_WARNINGS = 10;
  private static final Place FORMAT = Place.ROOT.child(Format.PARAMETER);

  static Query of(Call call) {
    return new Query(call.query());
  }

  boolean asksForFile() {
    return fields.text(Format.PARAMETER).filter(key -> !key.equals(Format.JSON.key())).isPresent();
  }

  /** The format that is asked for, or a refusal if it is not one of those offered. */
  Format format(List<Format> offered) {
    if (fields.parts(Format.PARAMETER).size() > 1) {
      throw Refusal.of(Refusal.Kind.INVALID, FORMAT, "table.repeatedSetting", Format.PARAMETER);
    }
    String key = fields.text(Format.PARAMETER).orElse(Format.JSON.key());
    return Format.named(key, offered)
        .orElseThrow(
            () ->
                new Refusal(
                    Refusal.Kind.INVALID,
                    List.of(new Fault(FORMAT, Format.notAmong(key, offered)))));
  }

  /** Beside a JSON body only the format is read. The others are not refused, as they never were. */
  List<Message> warningsBesideJson() {
    return fields.names().stream()
        .filter(name -> !name.equals(Format.PARAMETER))
        .limit(MOST_WARNINGS)
        .map(Message::clip)
        .map(Query::ignored)
        .toList();
  }

  private static Message ignored(String name) {
    return Spelling.near(name, List.of(Format.PARAMETER))
        .map(meant -> Message.of("http.misspeltParameter", name, meant))
        .orElseGet(() -> Message.of("http.unknownParameter", name));
  }
}
