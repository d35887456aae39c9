package org.hasten.model;

import java.util.List;

/**
 * The user's own plan: the problem's jobs in the entered order, each with its share of resource.
 * The problem's goal and rule play no part.
 */
public record Proposal(Problem problem, List<Share> shares) {
  public Proposal {
    shares = List.copyOf(shares);
  }

  /** The resource for one job's setup and for its processing. */
  public record Share(double setupResource, double resource) {}
}
