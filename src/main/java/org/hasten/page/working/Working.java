package org.hasten.page.working;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hasten.chart.Figures;
import org.hasten.model.Goal;
import org.hasten.model.Plan;
import org.hasten.model.Problem;
import org.hasten.page.working.Derivation.Order;
import org.hasten.page.working.Derivation.Position;
import org.hasten.page.working.Derivation.Terms;
import org.hasten.text.Language;
import org.hasten.text.Message;

/** A {@link Derivation} as the template shows it. */
public final class Working {
  /** Each of three tables has a row for each job, and all are drawn anew after every edit. */
  static final int MOST_ROWS = 100;

  private static final int DIGITS = 5;

  /** A job and its figures. */
  public record Row(String id, List<String> cells) {}

  /** One place in both orders, each with the effort so far. */
  public record Pair(
      String published, String publishedEffort, String corrected, String correctedEffort) {
    public boolean differs() {
      return !published.equals(corrected);
    }
  }

  /** What one order comes to. {@code cost} is what a price minimises. */
  public record Outcome(String effort, String resource, String makespan, String cost) {}

  private final Goal goal;
  private final Language language;
  private final Derivation derivation;
  private final List<Terms> terms;
  private final Order published;
  private final Order corrected;
  private final Order planned;

  private Working(Problem problem, Plan plan, Language language) {
    this.language = language;
    goal = problem.goal();
    derivation = new Derivation(problem);
    terms = derivation.terms();
    published = derivation.published();
    corrected = derivation.corrected();
    planned = derivation.inOrder(plan.order());
  }

  /** Empty for a problem beyond the plain model. */
  static Optional<Working> of(Problem problem, Plan plan, Language language) {
    return Derivation.appliesTo(problem)
        ? Optional.of(new Working(problem, plan, language))
        : Optional.empty();
  }

  /** False where a value on the way is past what a double holds, though the plan's are not. */
  public boolean isInRange() {
    return Stream.of(published, corrected, planned)
        .allMatch(order -> Double.isFinite(order.makespan() + order.resource()));
  }

  public String exponent() {
    return figure(derivation.exponent());
  }

  public String exponentPlusOne() {
    return figure(derivation.exponent() + 1);
  }

  /** The σ of all jobs, or nothing where they differ and it has a column. */
  public String sigma() {
    double first = terms.get(0).sigma();
    return terms.stream().allMatch(job -> job.sigma() == first) ? figure(first) : "";
  }

  /** The start time's part of the makespan, or nothing where there is none. */
  public String startDelay() {
    return derivation.startDelay() > 0 ? figure(derivation.startDelay()) : "";
  }

  /** Empty under another goal. */
  public String deadline() {
    return goal.limitsTime() ? figure(goal.timeLimit()) : "";
  }

  /** Empty under another goal. */
  public String price() {
    return goal.minimises() == Goal.Objective.COST ? figure(goal.resourcePrice()) : "";
  }

  public List<Row> jobs() {
    boolean hasOwnSetups = sigma().isEmpty();
    return terms.stream().limit(MOST_ROWS).map(job -> row(job, hasOwnSetups)).toList();
  }

  public List<Pair> pairs() {
    return IntStream.range(0, Math.min(MOST_ROWS, terms.size()))
        .mapToObj(i -> pair(published.positions().get(i), corrected.positions().get(i)))
        .toList();
  }

  /** The published order's, and the corrected one's. */
  public List<Outcome> outcomes() {
    return List.of(outcome(published), outcome(corrected));
  }

  public String verdict() {
    double excess = objective(published) / objective(corrected) - 1;
    if (excess <= Plan.OPTIMAL_GAP) {
      boolean isSame = published.positions().equals(corrected.positions());
      return Message.of(isSame ? "working.sameOrder" : "working.sameValue").in(language);
    }
    String key =
        switch (goal.minimises()) {
          case TIME -> "working.later";
          case RESOURCE -> "working.needsMore";
          case COST -> "working.costsMore";
        };
    return Message.of(key, Figures.percent(excess)).in(language);
  }

  /** The weights and shares, in the plan's order. */
  public List<Row> weights() {
    return planned.positions().stream().limit(MOST_ROWS).map(this::row).toList();
  }

  /** The sums of the last four columns of the weights. */
  public List<String> sums() {
    return figures(termsAndShares(sum(Position::setupTerm), sum(Position::workTerm)));
  }

  public Outcome plan() {
    return outcome(planned);
  }

  /** Says that the tables are cut short, if they are. */
  public String cut() {
    return terms.size() > MOST_ROWS
        ? Message.of("working.cut", MOST_ROWS, terms.size()).in(language)
        : "";
  }

  private static Row row(Terms job, boolean withSigma) {
    DoubleStream.Builder cells = DoubleStream.builder();
    cells.add(job.job().workload()).add(job.job().deterioration()).add(job.a()).add(job.beta());
    if (withSigma) {
      cells.add(job.sigma());
    }
    cells.add(job.publishedIndex()).add(job.correctedIndex());
    return new Row(job.job().id(), figures(cells.build()));
  }

  private Row row(Position position) {
    DoubleStream cells =
        DoubleStream.concat(
            DoubleStream.of(position.delayFactor(), position.weight()),
            termsAndShares(position.setupTerm(), position.workTerm()));
    return new Row(position.terms().job().id(), figures(cells));
  }

  private DoubleStream termsAndShares(double setup, double work) {
    return DoubleStream.of(setup, work, planned.share(setup), planned.share(work));
  }

  private double sum(ToDoubleFunction<Position> term) {
    return planned.positions().stream().mapToDouble(term).sum();
  }

  private static Pair pair(Position left, Position right) {
    return new Pair(
        left.terms().job().id(),
        figure(left.effort()),
        right.terms().job().id(),
        figure(right.effort()));
  }

  private Outcome outcome(Order order) {
    return new Outcome(
        figure(order.effort()),
        figure(order.resource()),
        figure(order.makespan()),
        figure(objective(order)));
  }

  private double objective(Order order) {
    return goal.objective(order.makespan(), order.resource());
  }

  private static List<String> figures(DoubleStream values) {
    return values.mapToObj(Working::figure).toList();
  }

  private static String figure(double value) {
    return Figures.grouped(Figures.significant(value, DIGITS));
  }
}
