package org.hasten.page.estimate;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.hasten.chart.Figures;
import org.hasten.format.table.RunTable;
import org.hasten.model.Internal;
import org.hasten.model.Limits;
import org.hasten.model.Place;
import org.hasten.model.Refusal;
import org.hasten.page.origins.Measured;
import org.hasten.page.origins.Origins;
import org.hasten.page.review.Reading;
import org.hasten.page.review.Source;
import org.hasten.text.Decimals;
import org.hasten.text.Language;

/**
 * A log of runs, and what came of it.
 *
 * @param log the text for the page's box
 * @param timeUnit the label of the durations' unit, if the log has one
 * @param notes what the table's reader left out
 * @param mistakes why there are no jobs; with neither, the log is blank
 */
public record Fitting(
    int status,
    String log,
    boolean sharedExponent,
    List<FittedJob> jobs,
    String timeUnit,
    List<String> notes,
    List<String> mistakes) {
  private static final int MOST_CHARTS = 24;
  private static final int BUDGET_DIGITS = 3;

  /** Bounds the page that shows the log again. */
  private static final int MOST_CHARACTERS = 1_000_000;

  /** For a log with no unit of time. */
  public Fitting(
      int status,
      String log,
      boolean sharedExponent,
      List<FittedJob> jobs,
      List<String> notes,
      List<String> mistakes) {
    this(status, log, sharedExponent, jobs, "", notes, mistakes);
  }

  /** Fits the text of the box as the reader guesses it. */
  static Fitting of(String text, boolean shared, Limits limits, Language language) {
    requireShort(text);
    if (text.isBlank()) {
      return new Fitting(200, text, shared, List.of(), List.of(), List.of());
    }
    try {
      return of(Reading.unseen(Source.text(text)), "", text, shared, limits, language);
    } catch (Refusal refusal) {
      return refused(refusal, text, shared, language);
    }
  }

  /**
   * Fits a table, or refuses it. Unless it is the box's text read with no choice, its runs replace
   * that text, in a form that needs none. Runs that name no job are of the job {@code title}, if
   * that is not empty.
   */
  static Fitting of(
      Reading reading,
      String title,
      String text,
      boolean shared,
      Limits limits,
      Language language) {
    RunTable table = reading.runs(limits);
    if (!title.isEmpty() && FileLog.namesNoJob(reading)) {
      // Refused here, a run is pointed at in the file, and the box keeps its text.
      table.toRunLog(shared);
      return of(FileLog.of(table, reading).ofJob(title), shared, limits, language);
    }
    List<FittedJob> jobs =
        table.fit(shared).stream().map(estimate -> new FittedJob(estimate, language)).toList();
    FileLog log = FileLog.of(table, reading);
    return new Fitting(
        200,
        reading.isPlainText(text) ? text : LogText.of(log, language),
        shared,
        jobs,
        LogText.unit(log, language),
        notes(log, language).toList(),
        List.of());
  }

  /** Puts the runs into the box, and fits them as they stand there. */
  static Fitting of(FileLog log, boolean shared, Limits limits, Language language) {
    Fitting box = of(LogText.of(log, language), shared, limits, language);
    List<String> notes = Stream.concat(notes(log, language), box.notes.stream()).toList();
    return new Fitting(box.status, box.log, shared, box.jobs, box.timeUnit, notes, box.mistakes);
  }

  private static Stream<String> notes(FileLog log, Language language) {
    return log.notes().stream().map(note -> note.forPage().in(language));
  }

  static Fitting refused(Refusal refusal, String text, boolean shared, Language language) {
    List<String> mistakes =
        refusal.faults().stream().map(f -> f.message().forPage().in(language)).toList();
    return new Fitting(refusal.kind().status(), text, shared, List.of(), List.of(), mistakes);
  }

  static void requireShort(String text) {
    if (text.length() > MOST_CHARACTERS) {
      throw Refusal.of(Refusal.Kind.TOO_LARGE, Place.ROOT, "estimate.longLog", MOST_CHARACTERS);
    }
  }

  /** False for a log with no starts, whose zeros would pass for a finding. */
  @Internal
  public boolean hasDeterioration() {
    return jobs.stream().anyMatch(job -> job.estimate().curve().deterioration() > 0);
  }

  /** The jobs that get a card with a chart. */
  public List<FittedJob> charted() {
    return jobs.subList(0, Math.min(jobs.size(), MOST_CHARTS));
  }

  /** The rest, whose warnings must still be seen. */
  public List<FittedJob> uncharted() {
    return jobs.subList(charted().size(), jobs.size());
  }

  /**
   * A first budget for the calculator: what the jobs have had on average, all together. It has as
   * many digits as it needs to lie within the sums of their limits.
   */
  public String usualBudget() {
    BigDecimal least = sum(job -> job.estimate().leastResource());
    BigDecimal most = sum(job -> job.estimate().mostResource());
    BigDecimal usual = sum(FittedJob::usualResource).max(least).min(most);
    BigDecimal budget = usual.round(new MathContext(BUDGET_DIGITS));
    for (int digits = BUDGET_DIGITS; budget.compareTo(budget.max(least).min(most)) != 0; digits++) {
      budget = usual.round(new MathContext(digits));
    }
    return Decimals.exact(budget.doubleValue());
  }

  /** The same with separators, which only a person can read. */
  @Internal
  public String shownBudget() {
    return Figures.grouped(usualBudget());
  }

  /** Each job at its usual amount. */
  @Internal
  public Usage usage() {
    return new Usage(jobs.stream().map(FittedJob::usage).toList(), timeUnit, "");
  }

  /** The value of the calculator's hidden setting. */
  @Internal
  public String origins() {
    List<Measured> measured = jobs.stream().map(job -> Measured.of(job.estimate())).toList();
    return new Origins(usualBudget(), measured).text();
  }

  private BigDecimal sum(ToDoubleFunction<FittedJob> amount) {
    return jobs.stream()
        .map(job -> new BigDecimal(Decimals.exact(amount.applyAsDouble(job))))
        .reduce(BigDecimal.ZERO, BigDecimal::add);
  }
}
