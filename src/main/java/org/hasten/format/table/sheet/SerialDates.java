package org.hasten.format.table.sheet;

import java.time.LocalDate;
import org.hasten.model.Internal;

/** A spreadsheet holds a date as a count of days, and a time as a fraction of one. */
@Internal
public final class SerialDates {
  public static final int SECONDS_A_DAY = 86_400;

  /** Day 0 of the usual system, for dates from March 1900 on. */
  public static final LocalDate DAY_ZERO = LocalDate.of(1899, 12, 30);

  private SerialDates() {}
}
