package org.hasten.model;

import java.util.List;
import java.util.Objects;

/**
 * One job, with the problem's defaults filled in. Given v units of resource for its setup and u for
 * its processing, which starts at time t, it takes
 *
 * <pre>
 * setup        setupTime + changeover + (setupWorkload / v)^k        k: the problem's exponent
 * processing   fixedTime + (workload / u)^exponent − compression · u + deterioration · (t − release)
 * </pre>
 *
 * @param workload the work that resource shortens with diminishing returns
 * @param deterioration extra processing time for each unit of time that the start is delayed
 * @param setupWorkload the same as the workload, for the setup
 * @param fixedTime processing time that no resource shortens, except through compression
 * @param setupTime setup time that no resource shortens
 * @param exponent how strongly the processing responds to resource
 * @param compression time saved per unit of resource; 0 where there is a workload
 * @param minResource the least that the processing must get
 * @param maxResource the most that the processing may get; infinite when no limit was given
 * @param after the ids of the jobs that must end first
 * @param release the earliest that its setup can begin, and when it begins to deteriorate
 * @param due when it should have ended; negative if before the start of a calendar; infinite when
 *     not given, and then {@link Problem#latestDue()} holds for it
 * @param priority its weight in the measures that are sums
 * @param machines the ids of the machines that can run it; empty for all
 * @param family jobs of one family need no changeover between them; empty for none
 * @param note any text, such as the customer, which never affects the plan; empty for none
 */
public record Job(
    String id,
    double workload,
    double deterioration,
    double setupWorkload,
    double fixedTime,
    double setupTime,
    double exponent,
    double compression,
    double minResource,
    double maxResource,
    List<String> after,
    double release,
    double due,
    double priority,
    List<String> machines,
    String family,
    String note) {

  /** The most characters that an id or a family may have. */
  public static final int LONGEST_ID = 200;

  /** The most characters that a note may have. */
  public static final int LONGEST_NOTE = 1000;

  public Job {
    after = List.copyOf(after);
    machines = List.copyOf(machines);
    Objects.requireNonNull(family, "family");
    Objects.requireNonNull(note, "note");
  }

  /** A job that is there from time 0, for any machine, with no due time and no family. */
  public Job(
      String id,
      double workload,
      double deterioration,
      double setupWorkload,
      double fixedTime,
      double setupTime,
      double exponent,
      double compression,
      double minResource,
      double maxResource,
      List<String> after) {
    this(
        id,
        workload,
        deterioration,
        setupWorkload,
        fixedTime,
        setupTime,
        exponent,
        compression,
        minResource,
        maxResource,
        after,
        0,
        Double.POSITIVE_INFINITY,
        1,
        List.of(),
        "",
        "");
  }

  /** Whether resource shortens the setup or the processing. */
  public boolean takesResource() {
    return workload > 0 || setupWorkload > 0 || compression > 0;
  }

  /** Whether both steps are pure powers of their resource, with no fixed time and no limits. */
  public boolean isPowerLaw() {
    for (JobField field : Fields.JOB_NUMBERS) {
      for (Feature feature : field.featuresOf(this)) {
        if (feature.departsFromPowerLaw()) {
          return false;
        }
      }
    }
    return true;
  }

  /**
   * What compression by this much resource leaves of the fixed time. It is exactly 0 where only
   * rounding is left, which for a long job could still be more than a short one takes.
   */
  public double compressedTime(double resource) {
    double saved = compression * resource;
    if (!(saved > 0)) {
      return fixedTime;
    }
    return fixedTime - saved > 2 * Math.ulp(fixedTime) ? fixedTime - saved : 0;
  }

  /** The most that the processing can take: its limit, or what compresses it to no time at all. */
  public double mostResource() {
    if (compression == 0) {
      return maxResource;
    }
    double toNothing = fixedTime / compression;
    // The quotient may be rounded up, which would leave a time just below zero.
    double most = compression * toNothing > fixedTime ? Math.nextDown(toNothing) : toNothing;
    return Math.max(minResource, Math.min(maxResource, most));
  }
}
