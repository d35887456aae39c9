package org.hasten.page.sheet;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.hasten.model.JobField;

/** The grid's columns, by their keys in the API. */
final class Columns {
  static final String ID = "id";
  static final String AFTER = "after";

  static final List<JobField> NUMBERS =
      Arrays.stream(JobField.values()).filter(field -> !field.isAllocation()).toList();

  static final List<String> ALL =
      Stream.of(Stream.of(ID), NUMBERS.stream().map(JobField::key), Stream.of(AFTER))
          .flatMap(keys -> keys)
          .toList();

  /** Those of the plain model, which always show. */
  static final List<String> USUAL = ALL.subList(0, 3);

  private Columns() {}

  /** The name of a column's cells in the form. Each row repeats it, so rows need no numbers. */
  static String fieldName(String column) {
    return "job." + column;
  }
}
