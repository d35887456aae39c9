package org.hasten.model;

import org.hasten.text.Message;

/** A number that a user can give. */
public sealed interface Field extends RequestField permits Setting, JobField {
  /** The name in JSON, in a query and in a form. */
  @Override
  String key();

  /** Whether 0 is allowed. Only an overdue due time may be negative. */
  boolean allowsZero();

  /** The name in plain words, for the middle of a sentence. */
  @Override
  default Message label() {
    return RequestField.super.label();
  }

  /** Whether the value is in this field's range. */
  default boolean allows(double value) {
    return Double.isFinite(value) && (value > 0 || (value == 0 && allowsZero()));
  }

  /** The range, in words. */
  default Message range() {
    return Message.of(allowsZero() ? "problem.zeroOrMore" : "problem.moreThanZero");
  }

  /** Whether this is a point in time, which a calendar lets the user give as a date. */
  @Internal
  boolean takesDates();

  /** Whether something must end by this time, so that a date alone means the end of that day. */
  @Internal
  default boolean isLatestEnd() {
    return mayBeOverdue() || this == Setting.DEADLINE;
  }

  /** Whether this may lie before the start of a calendar, and so be negative. */
  @Internal
  default boolean mayBeOverdue() {
    return false;
  }
}
