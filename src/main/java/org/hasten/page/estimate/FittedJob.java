package org.hasten.page.estimate;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.hasten.chart.Figures;
import org.hasten.chart.LineChart;
import org.hasten.fit.Curve;
import org.hasten.fit.Estimate;
import org.hasten.fit.Observation;
import org.hasten.model.Internal;
import org.hasten.model.JobField;
import org.hasten.page.origins.Measured;
import org.hasten.page.sheet.Editor;
import org.hasten.text.Decimals;
import org.hasten.text.Language;
import org.hasten.text.Message;

/** One job's estimate, for the template. */
public record FittedJob(Estimate estimate, Language language) {
  private static final int SEGMENTS = 32;

  /** A fitted number: {@code shown} here, and {@code carried} into the calculator's column. */
  public record Parameter(String key, String label, String shown, String carried) {}

  public String id() {
    return estimate.id();
  }

  public List<Parameter> parameters() {
    return estimate.parameters().entrySet().stream()
        .sorted(Map.Entry.comparingByKey())
        .map(parameter -> parameter(parameter.getKey(), parameter.getValue()))
        .toList();
  }

  @Internal
  public List<Parameter> shown(boolean withDeterioration) {
    return parameters().stream()
        .filter(it -> withDeterioration || !it.key().equals(JobField.DETERIORATION.key()))
        .toList();
  }

  /** The range that was observed, which becomes the job's limits: outside it the fit is a guess. */
  @Internal
  public List<Parameter> limits() {
    return List.of(
        limit(JobField.MIN_RESOURCE, estimate.leastResource()),
        limit(JobField.MAX_RESOURCE, estimate.mostResource()));
  }

  public String quality() {
    return Message.of("estimate.quality", estimate.observations().size(), error(), explained())
        .in(language);
  }

  @Internal
  public String error() {
    return Figures.percent(estimate.typicalError() < 1e-6 ? 0 : estimate.typicalError());
  }

  /** R². */
  @Internal
  public String explained() {
    return Figures.inColumn(estimate.rSquared(), 10);
  }

  public List<String> warnings() {
    return estimate.warnings().stream()
        .map(warning -> grouped(warning.forPage()).in(language))
        .toList();
  }

  /** With separators in its numbers, as in the figures beside it. */
  private static Message grouped(Message message) {
    return new Message(
        message.key(), message.arguments().stream().map(FittedJob::grouped).toList());
  }

  private static Object grouped(Object argument) {
    if (argument instanceof Double number) {
      return Figures.grouped(Decimals.exact(number));
    }
    return argument instanceof Message part ? grouped(part) : argument;
  }

  /** The runs and the curve, both as if the job had started at time zero. */
  public String chart() {
    Curve curve = estimate.curve();
    double least = estimate.leastResource();
    double most = estimate.mostResource();
    List<LineChart.Point> line =
        IntStream.rangeClosed(0, SEGMENTS)
            .mapToDouble(i -> least * StrictMath.pow(most / least, i / (double) SEGMENTS))
            .mapToObj(resource -> new LineChart.Point(resource, curve.duration(resource, 0)))
            .toList();
    List<LineChart.Point> dots = estimate.observations().stream().map(this::atTimeZero).toList();
    Message duration =
        Message.of(curve.deterioration() > 0 ? "estimate.durationAtZero" : "estimate.duration");
    return new LineChart(
            new LineChart.Quantity(Message.of("chart.resource"), ""),
            new LineChart.Quantity(duration, ""),
            line,
            dots,
            language)
        .inline(Message.of("estimate.chart", Message.clip(id()), quality()));
  }

  double usualResource() {
    // Each is divided first, since their sum could overflow.
    List<Observation> runs = estimate.observations();
    double mean = runs.stream().mapToDouble(run -> run.resource() / runs.size()).sum();
    return Math.min(mean, estimate.mostResource());
  }

  Usage.Line usage() {
    double amount = usualResource();
    double duration = estimate.curve().duration(amount, 0);
    return Usage.Line.of(id(), estimate.leastResource(), estimate.mostResource(), amount, duration);
  }

  private LineChart.Point atTimeZero(Observation run) {
    double lost = estimate.curve().deterioration() * run.start().orElse(0);
    return new LineChart.Point(run.resource(), run.duration() - lost);
  }

  private Parameter parameter(JobField field, double value) {
    String shown = Figures.grouped(Figures.significant(value, 3));
    return new Parameter(field.key(), label(field), shown, Measured.carried(value));
  }

  private Parameter limit(JobField field, double value) {
    return new Parameter(field.key(), label(field), Usage.figure(value), Decimals.exact(value));
  }

  private String label(JobField field) {
    return Editor.label(field.key()).in(language);
  }
}
