package org.hasten.solver.joint;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hasten.solver.support.SearchBudget;
import org.jspecify.annotations.Nullable;

/** The partial orders of one length that a {@link SubsetSearch} keeps. */
final class Beam {
  /** Costs this close are equal but for rounding. */
  private static final double ROUNDING = 1e-14;

  /** The job that was placed last, and those before it. */
  record Path(int job, @Nullable Path before) {}

  /**
   * A partial order.
   *
   * @param boundary where on the {@link Grid} its jobs end and the others begin
   * @param costs its Σ f_j at each price
   * @param bound no order that continues it has a smaller objective
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Label(BitSet placed, @Nullable Path path, double boundary, double[] costs, double bound) {
    boolean dominates(Label other) {
      for (int i = 0; i < costs.length; i++) {
        if (!(costs[i] <= other.costs[i] * (1 + ROUNDING))) {
          return false;
        }
      }
      return true;
    }
  }

  private final int width;
  private final SearchBudget work;
  private final Map<BitSet, List<Label>> bySet = new LinkedHashMap<>();
  private int count;
  private double limit;

  Beam(int width, double cutoff, SearchBudget work) {
    this.width = width;
    this.limit = cutoff;
    this.work = work;
  }

  /** A label must be below this to be offered. None that was dropped for lack of room is. */
  double limit() {
    return limit;
  }

  void offer(Label label) {
    List<Label> rivals = bySet.computeIfAbsent(label.placed(), first -> new ArrayList<>(1));
    work.spend(200 + 15L * rivals.size());
    for (Label rival : rivals) {
      if (rival.dominates(label)) {
        return;
      }
    }
    count -= rivals.size();
    rivals.removeIf(label::dominates);
    rivals.add(label);
    count += rivals.size();
    if (count > 2 * width) {
      List<Label> kept = labels();
      bySet.clear();
      kept.forEach(k -> bySet.computeIfAbsent(k.placed(), first -> new ArrayList<>(1)).add(k));
      count = kept.size();
    }
  }

  /** As many labels as the width allows, by rising bound. */
  List<Label> labels() {
    List<Label> labels = new ArrayList<>(count);
    bySet.values().forEach(labels::addAll);
    work.spend(300L * count);
    labels.sort(Comparator.comparingDouble(Label::bound));
    if (count > width) {
      limit = labels.get(width).bound();
      labels.subList(width, count).clear();
    }
    return labels;
  }
}
