package org.hasten.page.report;

import java.util.Optional;
import java.util.function.Supplier;
import org.hasten.model.Refusal;
import org.jboss.logging.Logger;

/**
 * Runs the searches that only add to a report. The plan is already there, so one that fails is left
 * out. Once the server has been too busy for one, the others do not wait their turn as well.
 */
final class SideSearches {
  private static final Logger LOG = Logger.getLogger(SideSearches.class);

  private final boolean wanted;
  private boolean busy;

  /** Searches that are not wanted are all left out. */
  SideSearches(boolean wanted) {
    this.wanted = wanted;
  }

  <T> Optional<T> attempt(Supplier<T> search) {
    if (busy || !wanted) {
      return Optional.empty();
    }
    try {
      return Optional.of(search.get());
    } catch (Refusal refusal) {
      busy = refusal.kind() == Refusal.Kind.BUSY;
    } catch (RuntimeException bug) {
      LOG.error("A search for a report failed, and was left out.", bug);
    }
    return Optional.empty();
  }

  boolean foundServerBusy() {
    return busy;
  }
}
