package org.hasten.format.table.sheet;

import java.util.ArrayList;
import java.util.List;

/** Rows that are streamed from a file, as often as they are asked for. */
public interface Sheet {
  /** Takes a sheet's content as it comes. */
  interface Visitor {
    /** Takes a row, and says whether more are wanted. */
    boolean row(Row row);

    /** Takes a range of merged cells, after the last row. */
    default void merged(Range range) {}
  }

  /** A rectangle of cells. Its bounds are part of it. */
  record Range(int top, int left, int bottom, int right) {}

  /** The name on a workbook's tab. Delimited text has none. */
  String name();

  boolean isSeparatedBy(char character);

  void read(Visitor visitor);

  /** The first rows that have something in them. */
  default List<Row> head(int count) {
    List<Row> rows = new ArrayList<>();
    read(row -> rows.add(row) && rows.size() < count);
    return rows;
  }
}
