package org.hasten.page.sheet;

/**
 * A fault, at its place in the form.
 *
 * @param row the grid's row, counted from 0, or -1 for a field outside the grid
 * @param field the column's key or the field's name; empty when the fault is in no one field
 * @param place the same in words
 */
public record Mistake(int row, String field, String place, String text) {
  /** The id of the input that holds the mistake. */
  public String inputId() {
    return row < 0 ? field : "cell-" + row + '-' + field;
  }
}
