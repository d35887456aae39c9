package org.hasten.http;

import org.hasten.model.Internal;
import org.hasten.model.Plan;
import org.hasten.model.Refusal;

/** Is told what becomes of calls, for the metrics. Any thread may report to it. */
@Internal
public interface Observer {
  Observer NONE = new Observer() {};

  /** The call is answered with this refusal. */
  default void refused(Refusal refusal) {}

  /** A search has done this much more work, as its time on a typical machine. */
  default void searched(int millis) {}

  /** The solver has found the plan that the call asked for. */
  default void solved(Plan plan) {}
}
