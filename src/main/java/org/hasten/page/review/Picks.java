package org.hasten.page.review;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.net.URLEncoder;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hasten.format.table.cells.DateOrder;
import org.hasten.format.table.header.ColumnChoice;
import org.hasten.format.table.header.TableChoice;
import org.hasten.http.Form;
import org.hasten.model.TimeScale;

/**
 * The values of the step's menus and boxes, by their names. Unlike a {@link TableChoice}, they can
 * be compared one by one, and written into a hidden field or a cookie.
 */
public record Picks(Map<String, String> values) {
  public static final Picks NONE = new Picks(Map.of());

  static final String SHEET = "sheet";
  static final String HEADER = "header";
  static final String DATES = "dates";
  static final String UNIT = "unit";
  static final String READ = "1";
  static final String SKIP = "0";

  private static final Pattern COLUMN = Pattern.compile("c[0-9]{1,4}|c1[0-5][0-9]{3}");
  private static final Pattern ROW = Pattern.compile("r[0-9]{1,7}");
  private static final Pattern NUMBER = Pattern.compile("[0-9]{1,7}");
  private static final int MOST = 5_000;

  public Picks {
    values = Collections.unmodifiableMap(new TreeMap<>(values));
  }

  /** The reverse of {@link #text}. */
  public static Picks parse(String text) {
    Form form = Form.read("", text.getBytes(UTF_8));
    Map<String, String> values = new HashMap<>();
    form.names().stream().limit(MOST).forEach(name -> values.put(name, form.text(name).orElse("")));
    return new Picks(values);
  }

  static String column(int index) {
    return "c" + index;
  }

  static String row(int number) {
    return "r" + number;
  }

  static boolean isColumn(String name) {
    return COLUMN.matcher(name).matches();
  }

  static boolean isRow(String name) {
    return ROW.matcher(name).matches();
  }

  /** URL-encoded, so it has nothing that a cookie forbids. */
  public String text() {
    return values.entrySet().stream()
        .map(
            it ->
                URLEncoder.encode(it.getKey(), UTF_8)
                    + '='
                    + URLEncoder.encode(it.getValue(), UTF_8))
        .collect(joining("&"));
  }

  public boolean isEmpty() {
    return values.isEmpty();
  }

  /** The value of a menu, which is empty if it was left open. */
  String get(String name) {
    return values.getOrDefault(name, "");
  }

  Picks with(String name, String value) {
    return with(new Picks(Map.of(name, value)));
  }

  Picks with(Picks later) {
    Map<String, String> all = new HashMap<>(values);
    all.putAll(later.values);
    return new Picks(all);
  }

  Picks withRows(List<Integer> numbers, String value) {
    Map<String, String> all = new HashMap<>(values);
    numbers.forEach(number -> all.put(row(number), value));
    return new Picks(all);
  }

  Picks only(BiPredicate<String, String> isKept) {
    Map<String, String> kept = new HashMap<>(values);
    kept.entrySet().removeIf(it -> !isKept.test(it.getKey(), it.getValue()));
    return new Picks(kept);
  }

  public Optional<TimeScale> timeUnit() {
    return TimeScale.of(get(UNIT));
  }

  /** What the reader is told. A value that no menu has is passed over. */
  public TableChoice toChoice() {
    Map<Integer, String> columns = new HashMap<>();
    Map<Integer, Boolean> rows = new HashMap<>();
    values.forEach(
        (name, value) -> {
          if (isColumn(name)) {
            columns.put(Integer.valueOf(name.substring(1)), value);
          } else if (isRow(name)) {
            rows.put(Integer.valueOf(name.substring(1)), value.equals(READ));
          }
        });
    TableChoice choice =
        TableChoice.NONE
            .withColumns(ColumnChoice.byIndex(columns))
            .withRows(rows)
            .withTimeUnit(timeUnit().map(TimeScale::key).orElse(""));
    if (!get(SHEET).isEmpty()) {
      choice = choice.withSheet(get(SHEET));
    }
    if (NUMBER.matcher(get(HEADER)).matches()) {
      choice = choice.withHeaderRow(Integer.parseInt(get(HEADER)));
    }
    return Stream.of(DateOrder.values())
        .filter(order -> order.name().equals(get(DATES)))
        .findFirst()
        .map(choice::withDates)
        .orElse(choice);
  }
}
