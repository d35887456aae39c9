package org.hasten.format.table.rows;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hasten.format.table.header.Column;
import org.hasten.format.table.header.ColumnMapping;
import org.hasten.format.table.header.Meaning;
import org.hasten.format.table.header.Vocabulary;
import org.hasten.model.TimeScale;

/** The columns that give each row's unit of time, and the times that each serves. */
final class UnitColumns {
  private final Map<Column, Column> byTime = new HashMap<>();

  UnitColumns(ColumnMapping mapping, int rows) {
    List<Column> all = mapping.columns(Meaning.UNIT.key());
    for (Column units : all) {
      List<Column> times =
          mapping.columns().stream().filter(it -> serves(units, it, all.size(), mapping)).toList();
      if (times.isEmpty() || (units.isGuess() && !isOfTimes(units, rows))) {
        mapping.ignore(units);
      } else {
        times.forEach(time -> byTime.put(time, units));
      }
    }
  }

  boolean serve(Column time) {
    return byTime.containsKey(time);
  }

  /** The unit of one time as it is written; empty if no column gives one. */
  String text(int row, Column time) {
    Column units = byTime.get(time);
    return units == null ? "" : units.get(row).trimmed();
  }

  /** Whether the unit of one time is given, but is no unit of time. */
  boolean isUnknown(int row, Column time) {
    String text = text(row, time);
    return !text.isEmpty() && TimeScale.of(text).isEmpty();
  }

  /** An only column of units serves every duration with none in its heading. */
  private static boolean serves(Column units, Column time, int count, ColumnMapping mapping) {
    Vocabulary vocabulary = mapping.vocabulary();
    boolean isOpen =
        vocabulary.holds(time.key(), Meaning.Content.DURATION) && time.scale().isEmpty();
    return (vocabulary.isTime(time.key()) && units.index() == time.index() + 1)
        || (count == 1 && isOpen);
  }

  /** A column called Unit more often has pieces, kilograms and metres, so an m shows nothing. */
  private static boolean isOfTimes(Column units, int rows) {
    int lead = 0;
    for (int row = 0; row < rows; row++) {
      String text = units.get(row).trimmed();
      if (!text.isEmpty() && !text.equalsIgnoreCase("m")) {
        lead += TimeScale.of(text).isPresent() ? 1 : -1;
      }
    }
    return lead > 0;
  }
}
