package org.hasten.fit;

import org.hasten.text.Message;

/** The numbers that belong to one {@link Observation}. */
public enum RunField {
  RESOURCE("resource", Message.of("fit.field.resource")),
  DURATION("duration", Message.of("fit.field.duration")),
  START("start", Message.of("fit.field.start"));

  private final String key;

  @SuppressWarnings("ImmutableEnumChecker") // A message with no arguments is immutable.
  private final Message label;

  RunField(String key, Message label) {
    this.key = key;
    this.label = label;
  }

  /** The name in JSON. */
  public String key() {
    return key;
  }

  /** The name in plain words, for the middle of a sentence. */
  public Message label() {
    return label;
  }

  boolean allows(double value) {
    return Double.isFinite(value) && (value > 0 || (value == 0 && this == START));
  }

  Message range() {
    return this == START ? Message.of("problem.zeroOrMore") : Message.of("problem.moreThanZero");
  }
}
