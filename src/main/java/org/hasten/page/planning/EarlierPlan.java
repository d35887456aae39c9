package org.hasten.page.planning;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.hasten.format.table.sheet.Digits;
import org.hasten.model.Limits;
import org.hasten.model.Plan;

/**
 * The plan that was being worked to, against which progress is marked and a new plan is compared.
 * Its entries are in the order of their starts.
 */
record EarlierPlan(List<Entry> entries) {
  static final String SETTING = "earlierPlan";

  private static final int CELLS = 7;
  private static final Pattern KEY = Pattern.compile("[0-9]{1,8}");

  /**
   * One job as it was planned. Its times are as a {@link Clock} writes them.
   *
   * @param key names its inputs, which an id cannot, since it may be any text
   */
  record Entry(
      int key,
      String job,
      String machine,
      String start,
      String end,
      double setupResource,
      double resource) {
    double amount() {
      return setupResource + resource;
    }
  }

  static EarlierPlan unpack(String text, Limits limits) {
    Set<String> keys = new HashSet<>();
    return new EarlierPlan(
        PackedRows.unpack(text, CELLS).stream()
            .filter(row -> KEY.matcher(row.get(0)).matches() && keys.add(row.get(0)))
            .limit(2L * limits.jobs())
            .map(
                row ->
                    new Entry(
                        Integer.parseInt(row.get(0)),
                        row.get(1),
                        row.get(2),
                        row.get(3),
                        row.get(4),
                        amount(row.get(5)),
                        amount(row.get(6))))
            .toList());
  }

  /** The jobs that have begun keep their entries, and the plan takes the place of the others. */
  static EarlierPlan of(List<Entry> begun, int firstKey, Plan plan, Clock clock) {
    List<Entry> entries = new ArrayList<>(begun);
    int key = firstKey;
    for (Plan.Slot slot : plan.schedule()) {
      entries.add(
          new Entry(
              key++,
              slot.job().id(),
              slot.machine(),
              clock.start(slot.setupStart()),
              clock.end(slot.end()),
              slot.setupResource(),
              slot.resource()));
    }
    return new EarlierPlan(entries);
  }

  int nextKey() {
    return entries.stream().mapToInt(Entry::key).max().orElse(0) + 1;
  }

  List<Placement> placements() {
    return entries.stream().map(it -> new Placement(it.job(), it.machine())).toList();
  }

  String pack() {
    return PackedRows.pack(
        entries.stream()
            .map(
                it ->
                    List.of(
                        "" + it.key,
                        it.job,
                        it.machine,
                        it.start,
                        it.end,
                        Digits.of(it.setupResource),
                        Digits.of(it.resource)))
            .toList());
  }

  private static double amount(String text) {
    double amount = Clock.number(text, fault -> {});
    return Double.isFinite(amount) && amount > 0 ? amount : 0;
  }
}
