package org.hasten.page.planning;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.hasten.http.Form;
import org.hasten.page.sheet.Sheet;

/**
 * What a button does to the sheet: new values for some settings, as a query in the button's value.
 * The script applies it in the browser, and without one the server does.
 */
public final class Change {
  private static final String BUTTON = "change";

  private Change() {}

  /** The sheet after the button of this kind that sent it, if one did. */
  public static Sheet apply(Sheet sheet) {
    Form query = Form.read("", sheet.setting(BUTTON).getBytes(UTF_8));
    Map<String, String> settings = new HashMap<>(sheet.settings());
    query.names().forEach(name -> settings.put(name, query.text(name).orElse("")));
    return new Sheet(settings, sheet.rows(), sheet.asked());
  }

  static String of(String name, String value) {
    return name + '=' + PackedRows.escape(value, '&', '+');
  }

  static String ofAll(Stream<String> changes) {
    return changes.collect(joining("&"));
  }
}
