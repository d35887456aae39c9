package org.hasten.model;

import java.util.Optional;
import org.hasten.text.Message;

/**
 * One thing that is wrong with a request.
 *
 * @param message names the value and the remedy
 * @param cell where the fault is in the user's table, if it came from one
 */
public record Fault(Place place, Message message, Optional<Cell> cell) {
  public Fault(Place place, Message message) {
    this(place, message, Optional.empty());
  }

  /** A cell as a spreadsheet shows it: rows count from 1, and columns are letters. */
  public record Cell(int row, String column) {}
}
