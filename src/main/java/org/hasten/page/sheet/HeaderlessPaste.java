package org.hasten.page.sheet;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hasten.format.table.NumberReader;
import org.hasten.model.Place;
import org.hasten.model.Refusal;
import org.hasten.text.Message;

/** A sheet with pasted cells in it, for a caller that has no user to ask what the columns are. */
record HeaderlessPaste(Sheet sheet, Message guess) {
  /** With no header, the columns are the grid's own, less the names if there seem to be none. */
  static HeaderlessPaste into(Sheet sheet, List<List<String>> cells) {
    int width = cells.stream().mapToInt(List::size).max().orElse(0);
    List<String> shown = sheet.shownColumns();
    if (width == 0 || width > shown.size()) {
      throw Refusal.of(Refusal.Kind.INVALID, Place.JOBS, "sheet.needsHeader", width, shown.size());
    }
    NumberReader numbers = NumberReader.forTyped(List.of());
    boolean unnamed =
        width < Columns.USUAL.size()
            && cells.stream().noneMatch(row -> Double.isNaN(numbers.read(row.get(0), why -> {})));
    List<String> columns = unnamed ? shown.subList(1, width + 1) : shown.subList(0, width);
    List<Map<String, String>> rows = new ArrayList<>();
    for (List<String> line : cells) {
      Map<String, String> row = new HashMap<>();
      for (int i = 0; i < line.size(); i++) {
        row.put(columns.get(i), line.get(i));
      }
      rows.add(row);
    }
    Message guess = Message.of("sheet.noHeader", columns.stream().map(Editor::label).toList());
    return new HeaderlessPaste(sheet.withRows(rows), guess);
  }
}
