package org.hasten.page.working;

import static org.hasten.page.working.Numbers.figure;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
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

  /** Below this, β's five digits leave fewer than three of β − 1. */
  private static final double SMALL_GROWTH = 0.01;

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

  /** Whether β − 1 needs a column, for the indices to be checked. */
  public boolean showsGrowth() {
    return terms.stream().anyMatch(job -> job.growth() > 0 && job.growth() < SMALL_GROWTH);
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
    boolean withGrowth = showsGrowth();
    List<Terms> shown = terms.stream().limit(MOST_ROWS).toList();
    return rows(shown, shown.stream().map(job -> values(job, withGrowth, hasOwnSetups)).toList());
  }

  public List<Pair> pairs() {
    List<Position> left = shown(published);
    List<Position> right = shown(corrected);
    List<String> efforts =
        Numbers.column(Stream.concat(left.stream(), right.stream()).map(Position::effort).toList());
    return IntStream.range(0, left.size())
        .mapToObj(
            i ->
                new Pair(
                    left.get(i).terms().job().id(),
                    efforts.get(i),
                    right.get(i).terms().job().id(),
                    efforts.get(left.size() + i)))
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
    List<Position> shown = shown(planned);
    return rows(
        shown.stream().map(Position::terms).toList(), shown.stream().map(this::values).toList());
  }

  /** The sums of the last four columns of the weights. */
  public List<String> sums() {
    return termsAndShares(sum(Position::setupTerm), sum(Position::workTerm))
        .map(Numbers::figure)
        .toList();
  }

  public Outcome plan() {
    return outcome(planned);
  }

  /** Says that the tables are cut short, if they are. */
  public String cut() {
    return terms.size() > MOST_ROWS
        ? Message.of("working.cut", MOST_ROWS, figure(terms.size())).in(language)
        : "";
  }

  private static List<Position> shown(Order order) {
    return order.positions().stream().limit(MOST_ROWS).toList();
  }

  private static List<Row> rows(List<Terms> jobs, List<List<Double>> values) {
    List<List<String>> cells = Numbers.table(values);
    return IntStream.range(0, jobs.size())
        .mapToObj(i -> new Row(jobs.get(i).job().id(), cells.get(i)))
        .toList();
  }

  private static List<Double> values(Terms job, boolean withGrowth, boolean withSigma) {
    Stream.Builder<Double> values = Stream.builder();
    values.add(job.job().workload()).add(job.job().deterioration()).add(job.a()).add(job.beta());
    if (withGrowth) {
      values.add(job.growth());
    }
    if (withSigma) {
      values.add(job.sigma());
    }
    return values.add(job.publishedIndex()).add(job.correctedIndex()).build().toList();
  }

  private List<Double> values(Position position) {
    return Stream.concat(
            Stream.of(position.delayFactor(), position.weight()),
            termsAndShares(position.setupTerm(), position.workTerm()))
        .toList();
  }

  private Stream<Double> termsAndShares(double setup, double work) {
    return Stream.of(setup, work, planned.share(setup), planned.share(work));
  }

  private double sum(ToDoubleFunction<Position> term) {
    return planned.positions().stream().mapToDouble(term).sum();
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
}
