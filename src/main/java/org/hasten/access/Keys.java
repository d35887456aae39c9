package org.hasten.access;

import io.vertx.ext.web.RoutingContext;
import java.util.Optional;

/** How a deployment tells its callers apart. */
public interface Keys {
  /** The id under which Hasten calls itself. No real key has it, and it is never billed. */
  String WARM_UP = "(warm-up)";

  /** Whether calls are metered at all. */
  boolean metered();

  /**
   * The id of the call's key, never its secret; nothing if the call may go on without one.
   *
   * @throws org.hasten.model.Refusal if the call may not go on
   */
  Optional<String> admit(RoutingContext context);
}
