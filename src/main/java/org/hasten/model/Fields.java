package org.hasten.model;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Every declared field, in the order in which tables and forms show them. */
@Internal
public final class Fields {
  /** The numbers that describe a job, without those of a plan. */
  public static final List<JobField> JOB_NUMBERS =
      Arrays.stream(JobField.values()).filter(field -> !field.isAllocation()).toList();

  /** Every job gives at least one of these, and a table of jobs is known by them. */
  public static final List<JobField> WORK = List.of(JobField.WORKLOAD, JobField.FIXED_TIME);

  /** The paper's two numbers, which the grid and an export show even where no job states them. */
  public static final List<JobField> ALWAYS_SHOWN =
      List.of(JobField.WORKLOAD, JobField.DETERIORATION);

  /** A job's id, numbers, lists and other texts. */
  public static final List<RequestField> OF_JOB =
      join(
          List.of(JobText.ID),
          JOB_NUMBERS,
          List.of(JobList.values()),
          Arrays.stream(JobText.values()).filter(text -> text != JobText.ID).toList());

  /** All that a problem has beside its jobs. */
  public static final List<RequestField> OF_PROBLEM =
      join(List.of(Setting.values()), List.of(Option.values()), List.of(ProblemList.values()));

  /** The fields that state a {@link Goal}. A problem has at most one of them. */
  public static final List<RequestField> GOALS =
      join(
          Arrays.stream(Setting.values()).filter(Setting::isGoal).toList(),
          List.of(Option.MEET_DUE_TIMES));

  private static final Map<String, RequestField> OF_JOB_BY_KEY = byKey(OF_JOB);
  private static final Map<String, RequestField> OF_PROBLEM_BY_KEY = byKey(OF_PROBLEM);

  /** The newest version of links and exported tables. */
  public static final int LATEST_VERSION =
      join(OF_JOB, OF_PROBLEM).stream().mapToInt(RequestField::since).max().orElseThrow();

  private Fields() {}

  public static boolean isKnownVersion(String version) {
    return version.matches("[1-9][0-9]{0,3}") && Integer.parseInt(version) <= LATEST_VERSION;
  }

  public static Optional<RequestField> ofJob(String key) {
    return Optional.ofNullable(OF_JOB_BY_KEY.get(key));
  }

  public static Optional<RequestField> ofProblem(String key) {
    return Optional.ofNullable(OF_PROBLEM_BY_KEY.get(key));
  }

  /** The oldest version of links and exported tables that holds all of this problem. */
  public static int versionFor(Problem problem) {
    return Stream.concat(OF_PROBLEM.stream(), OF_JOB.stream())
        .filter(field -> field.since() > 1 && isStated(field, problem))
        .mapToInt(RequestField::since)
        .max()
        .orElse(1);
  }

  /** Whether the problem, or any of its jobs, has another value there than the default. */
  public static boolean isStated(RequestField field, Problem problem) {
    if (field instanceof Setting setting) {
      return setting.isStated(problem);
    }
    if (field instanceof Option option) {
      return option.isStated(problem);
    }
    if (field instanceof ProblemList list) {
      return list.isStated(problem);
    }
    if (field instanceof JobField number) {
      return problem.columns().isStated(number);
    }
    return (field == JobText.ID || problem.columns().hasTexts())
        && problem.jobs().stream().anyMatch(job -> isStated(field, job));
  }

  private static boolean isStated(RequestField field, Job job) {
    return field instanceof JobList list
        ? !list.of(job).isEmpty()
        : !((JobText) field).of(job).isEmpty();
  }

  static boolean isOfJob(RequestField field) {
    return field instanceof JobField || field instanceof JobText || field instanceof JobList;
  }

  private static Map<String, RequestField> byKey(List<RequestField> fields) {
    return fields.stream().collect(Collectors.toMap(RequestField::key, field -> field));
  }

  @SafeVarargs
  @SuppressWarnings("varargs") // The array is only read.
  private static List<RequestField> join(List<? extends RequestField>... lists) {
    return Arrays.stream(lists).<RequestField>flatMap(List::stream).toList();
  }
}
