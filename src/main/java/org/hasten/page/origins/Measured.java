package org.hasten.page.origins;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.net.URLDecoder;
import java.net.URLEncoder;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hasten.fit.Curve;
import org.hasten.fit.Estimate;
import org.hasten.model.Job;
import org.hasten.text.Decimals;

/**
 * What a log said of one job, which goes with the job into the calculator.
 *
 * @param numbers the workload, exponent, fixed time and deterioration, as they were carried over
 * @param least the least resource that was observed
 * @param explained the percentage of the variation in its durations that the fit explains
 */
public record Measured(
    String id, List<Double> numbers, double least, double most, int explained, List<Doubt> doubts) {
  private static final int NUMBERS = 4;
  private static final int FIELDS = 9;

  /** More than any log supports, so that carrying a job over loses nothing. */
  private static final int CARRIED_DIGITS = 6;

  /** A fitted number as it goes into the calculator. */
  public static String carried(double value) {
    return Decimals.rounded(value, CARRIED_DIGITS);
  }

  public static Measured of(Estimate estimate) {
    Curve curve = estimate.curve();
    return new Measured(
        estimate.id(),
        Stream.of(curve.workload(), curve.exponent(), curve.fixedTime(), curve.deterioration())
            .map(value -> Double.valueOf(carried(value)))
            .toList(),
        estimate.leastResource(),
        estimate.mostResource(),
        (int) (100 * Math.max(0, estimate.rSquared())),
        estimate.warnings().stream().map(Doubt::of).distinct().toList());
  }

  /** The reverse of {@link #text}, and empty for any other text. */
  static Optional<Measured> parse(String text) {
    List<String> fields = List.of(text.split(",", -1));
    if (fields.size() != FIELDS) {
      return Optional.empty();
    }
    try {
      return Optional.of(
          new Measured(
              URLDecoder.decode(fields.get(0), UTF_8),
              fields.subList(1, 1 + NUMBERS).stream().map(Double::valueOf).toList(),
              Double.parseDouble(fields.get(5)),
              Double.parseDouble(fields.get(6)),
              Integer.parseInt(fields.get(7)),
              Stream.of(Doubt.values()).filter(it -> fields.get(8).contains(it.name())).toList()));
    } catch (IllegalArgumentException damaged) {
      return Optional.empty();
    }
  }

  /** One line, with no semicolon. */
  String text() {
    return String.join(
        ",",
        URLEncoder.encode(id, UTF_8),
        numbers.stream().map(Decimals::exact).collect(joining(",")),
        Decimals.exact(least),
        Decimals.exact(most),
        String.valueOf(explained),
        doubts.stream().map(Doubt::name).collect(joining(" ")));
  }

  public static List<Double> numbersOf(Job job) {
    return List.of(job.workload(), job.exponent(), job.fixedTime(), job.deterioration());
  }

  Measured named(String name) {
    return new Measured(name, numbers, least, most, explained, doubts);
  }

  /** How many of these numbers are still the fitted ones. Zeros are too common to count. */
  long keptIn(List<Double> others) {
    return IntStream.range(0, NUMBERS)
        .filter(i -> numbers.get(i) != 0 && numbers.get(i).equals(others.get(i)))
        .count();
  }
}
