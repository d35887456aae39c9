package org.hasten.model;

import java.util.List;
import java.util.Optional;
import org.hasten.text.Message;

/** Why a request gets no answer. It is an outcome and not a bug, so it has no stack trace. */
@SuppressWarnings("serial") // Refusals are answered, never serialised.
public final class Refusal extends RuntimeException {
  /** The kinds of refusal, each with its HTTP status. */
  public enum Kind {
    UNREADABLE(400),
    UNAUTHORIZED(401),
    FORBIDDEN(403),
    NOT_FOUND(404),
    WRONG_METHOD(405),
    TOO_SLOW(408),
    TOO_LARGE(413),
    INVALID(422),
    BROKEN(500),
    BUSY(503),
    LONG_ADDRESS(414),
    LARGE_HEADERS(431);

    private final int status;

    Kind(int status) {
      this.status = status;
    }

    public int status() {
      return status;
    }

    public Message title() {
      return Message.of("problem.title." + status);
    }
  }

  /** What can still be said about a plan whose makespan a double cannot hold. */
  public record OutOfRange(double log10Makespan, List<String> order) {}

  private final Kind kind;
  private final List<Fault> faults;
  private final Optional<OutOfRange> outOfRange;

  /** There must be at least one fault. */
  public Refusal(Kind kind, List<Fault> faults) {
    this(kind, faults, Optional.empty());
  }

  public Refusal(Kind kind, List<Fault> faults, Optional<OutOfRange> outOfRange) {
    super(null, null, false, false);
    if (faults.isEmpty()) {
      throw new IllegalArgumentException("A refusal needs at least one fault.");
    }
    this.kind = kind;
    this.faults = List.copyOf(faults);
    this.outOfRange = outOfRange;
  }

  public static Refusal of(Kind kind, Place place, String messageKey, Object... arguments) {
    return new Refusal(kind, List.of(new Fault(place, Message.of(messageKey, arguments))));
  }

  public Kind kind() {
    return kind;
  }

  public List<Fault> faults() {
    return faults;
  }

  /** The code of the first fault, which {@link #summary()} words. */
  public ErrorCode code() {
    return codeOf(faults.get(0));
  }

  /** The code of one of {@link #faults()}. */
  public ErrorCode codeOf(Fault fault) {
    return ErrorCode.of(fault.message(), kind);
  }

  public Optional<OutOfRange> outOfRange() {
    return outOfRange;
  }

  /** The first fault, and how many more there are. */
  public Message summary() {
    Message first = faults.get(0).message();
    return faults.size() == 1 ? first : Message.of("problem.andMore", first, faults.size() - 1);
  }

  @Override
  public String getMessage() {
    return summary().toString();
  }
}
