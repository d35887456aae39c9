package org.hasten.page.sheet;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.hasten.format.table.header.Meaning;
import org.hasten.format.table.jobs.JobVocabulary;
import org.hasten.format.table.jobs.TimeColumn;
import org.hasten.model.Fields;
import org.hasten.model.JobField;
import org.hasten.model.JobList;
import org.hasten.model.JobText;
import org.hasten.model.RequestField;
import org.hasten.text.Message;

/** The grid's columns, by their keys: a job's fields, and each {@link TimeColumn}. */
final class Columns {
  static final String ID = JobText.ID.key();
  static final String AFTER = JobList.AFTER.key();
  static final String MACHINES = JobList.MACHINES.key();
  static final String NOTE = JobText.NOTE.key();
  static final String WORKLOAD = JobTimes.WORKLOAD.key();
  static final String FIXED_TIME = JobTimes.FIXED_TIME.key();

  /** With the fixed time, which is then called the normal time: what resource can shorten. */
  static final List<String> SHORTENING = keys(TimeColumn.SHORTEST_TIME, TimeColumn.SHORTENING_COST);

  static final List<String> TWO_POINTS =
      keys(
          TimeColumn.FIRST_TIME,
          TimeColumn.FIRST_AMOUNT,
          TimeColumn.SECOND_TIME,
          TimeColumn.SECOND_AMOUNT);

  /** Each can say how much work a job is, and a job needs one of them. */
  static final List<String> WORK = List.of(WORKLOAD, FIXED_TIME, TWO_POINTS.get(0));

  static final List<String> ALL = all();

  /** Those of the plain model, which show unless the jobs' times are given in another way. */
  static final List<String> USUAL =
      Stream.concat(Stream.of(ID), Fields.ALWAYS_SHOWN.stream().map(JobField::key)).toList();

  private Columns() {}

  /** The columns that are shown and hidden together with this one. The first stands for all. */
  static List<String> group(String column) {
    if (SHORTENING.contains(column)) {
      return SHORTENING;
    }
    return TWO_POINTS.contains(column) ? TWO_POINTS : List.of(column);
  }

  static boolean isNumber(String column) {
    return JobVocabulary.ON_A_PAGE.isNumber(column);
  }

  static boolean isTime(String column) {
    return JobVocabulary.ON_A_PAGE.isTime(column);
  }

  static boolean takesDates(String column) {
    return JobVocabulary.ON_A_PAGE.holds(column, Meaning.Content.MOMENT);
  }

  static boolean isPriority(String column) {
    return JobVocabulary.ON_A_PAGE.holds(column, Meaning.Content.WEIGHT);
  }

  /** The heading, as it reads in this sheet. */
  static Message label(String column, Sheet sheet) {
    return isNormalTime(column, sheet)
        ? Message.of("field.normalTime").capitalised()
        : Editor.label(column);
  }

  /** The line under the heading, as it reads in this sheet. */
  static Message hint(String column, Sheet sheet) {
    return isNormalTime(column, sheet) ? Message.of("field.normalTime.column") : hint(column);
  }

  static Message hint(String column) {
    return TimeColumn.of(column)
        .map(TimeColumn::hint)
        .orElseGet(() -> Fields.ofJob(column).orElseThrow().hint());
  }

  /** The name of a column's cells in the form. Each row repeats it, so rows need no numbers. */
  static String fieldName(String column) {
    return "job." + column;
  }

  private static boolean isNormalTime(String column, Sheet sheet) {
    return column.equals(FIXED_TIME) && sheet.shows(SHORTENING.get(0));
  }

  private static List<String> all() {
    List<String> all = new ArrayList<>(Fields.OF_JOB.stream().map(RequestField::key).toList());
    all.addAll(all.indexOf(FIXED_TIME) + 1, SHORTENING);
    all.addAll(all.indexOf(ID) + 1, TWO_POINTS);
    return List.copyOf(all);
  }

  private static List<String> keys(TimeColumn... columns) {
    return Stream.of(columns).map(TimeColumn::key).toList();
  }
}
