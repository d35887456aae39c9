package org.hasten.format.table.jobs;

import java.util.Optional;
import java.util.stream.Stream;
import org.hasten.format.table.header.Meaning;
import org.hasten.text.Message;
import org.hasten.text.Term;

/**
 * The columns in which a planner says how long a job takes without the model's terms. Only the
 * calculator has them, and it turns them into the model's fields.
 */
public enum TimeColumn {
  SHORTEST_TIME("shortestTime", "field.shortestTime", "field.shortestTime.column"),
  SHORTENING_COST("shorteningCost", "field.shorteningCost", "field.shorteningCost.column"),
  FIRST_TIME("firstTime", "field.firstTime", "field.firstTime.column"),
  FIRST_AMOUNT("firstAmount", "field.firstAmount", "field.firstAmount.column"),
  SECOND_TIME("secondTime", "field.secondTime", "field.secondTime.column"),
  SECOND_AMOUNT("secondAmount", "field.secondAmount", "field.secondAmount.column");

  private final String key;
  private final String labelKey;
  private final String hintKey;

  TimeColumn(String key, String labelKey, String hintKey) {
    this.key = key;
    this.labelKey = labelKey;
    this.hintKey = hintKey;
  }

  public static Optional<TimeColumn> of(String key) {
    return Stream.of(values()).filter(column -> column.key.equals(key)).findFirst();
  }

  public String key() {
    return key;
  }

  public Message label() {
    return Message.of(labelKey);
  }

  public Message hint() {
    return Message.of(hintKey);
  }

  /** The others are amounts of resource. */
  private boolean isTime() {
    return this == SHORTEST_TIME || this == FIRST_TIME || this == SECOND_TIME;
  }

  Meaning meaning() {
    Term term = new Term(key, label().capitalised());
    return new Meaning(term, isTime() ? Meaning.Content.DURATION : Meaning.Content.NUMBER);
  }
}
