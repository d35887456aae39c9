package org.hasten.format.json;

import static java.util.stream.Collectors.toMap;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.hasten.model.Fields;
import org.hasten.model.JobDraft;
import org.hasten.model.JobField;
import org.hasten.model.JobList;
import org.hasten.model.JobText;
import org.hasten.model.Limits;
import org.hasten.model.Option;
import org.hasten.model.Place;
import org.hasten.model.Problem;
import org.hasten.model.ProblemDraft;
import org.hasten.model.ProblemList;
import org.hasten.model.Proposal;
import org.hasten.model.Refusal;
import org.hasten.model.RequestField;
import org.hasten.model.Setting;
import org.hasten.model.Tradeoff;
import org.jspecify.annotations.Nullable;

/** Reads the three requests that hold a problem. Each method throws a refusal or succeeds. */
public final class ProblemReader {
  /** A proposal's jobs have more fields than {@link Fields#OF_JOB}. */
  private static final Map<String, RequestField> JOB_FIELDS =
      Stream.concat(Fields.OF_JOB.stream(), Stream.of(JobField.values()))
          .distinct()
          .collect(toMap(RequestField::key, field -> field));

  static final Shape SOLVE = Shape.of(false, List.of());
  static final Shape EVALUATE = Shape.of(true, List.of(Option.RULE));
  static final Shape TRADEOFF = Shape.of(false, List.of(Option.SENSITIVITIES), "budgets");

  /** The fields that one kind of request and its jobs may have. */
  record Shape(List<String> fields, List<String> jobFields) {
    static Shape of(boolean withAllocation, List<Option> leftOut, String... extras) {
      Stream<RequestField> declared =
          Stream.of(List.of(Setting.values()), Option.byKind(), List.of(ProblemList.values()))
              .<RequestField>flatMap(List::stream)
              .filter(field -> !leftOut.contains(field));
      List<RequestField> ofJob = new ArrayList<>(Fields.OF_JOB);
      if (withAllocation) {
        ofJob.addAll(
            ofJob.indexOf(JobList.AFTER), List.of(JobField.RESOURCE, JobField.SETUP_RESOURCE));
      }
      return new Shape(
          Stream.of(Stream.of("jobs"), declared.map(RequestField::key), Stream.of(extras))
              .flatMap(keys -> keys)
              .toList(),
          ofJob.stream().map(RequestField::key).toList());
    }

    List<String> fieldsButGoals() {
      List<String> goals = Fields.GOALS.stream().map(RequestField::key).toList();
      return fields.stream().filter(field -> !goals.contains(field)).toList();
    }
  }

  private final Limits limits;
  private final Shape shape;
  private final ProblemDraft draft;
  private final List<Double> budgets = new ArrayList<>();

  /** One copy of each id in a list, which a dense network names many times. */
  private final Map<String, String> listedIds = new HashMap<>();

  private ProblemReader(byte[] body, Limits limits, Shape shape) {
    this.limits = limits;
    this.shape = shape;
    this.draft = new ProblemDraft(limits);
    Json.read(body, draft.faults(), this::readProblem);
    if (draft.faults().has(Place.ROOT)) {
      draft.faults().refuseIfAny();
    }
  }

  public static Problem problem(byte[] body, Limits limits) {
    return new ProblemReader(body, limits, SOLVE).draft.toProblem();
  }

  public static Proposal proposal(byte[] body, Limits limits) {
    return new ProblemReader(body, limits, EVALUATE).draft.toProposal();
  }

  public static Tradeoff tradeoff(byte[] body, Limits limits) {
    ProblemReader reader = new ProblemReader(body, limits, TRADEOFF);
    return reader.draft.toTradeoff(reader.budgets);
  }

  /** The other requests know the goals only so as to say why they take none. */
  private void readProblem(JsonInput in) throws IOException {
    List<String> suggested = shape.equals(SOLVE) ? shape.fields() : shape.fieldsButGoals();
    in.object(shape.fields(), suggested, name -> readField(in, name));
  }

  private void readField(JsonInput in, String name) throws IOException {
    switch (name) {
      case "jobs" -> in.list(() -> readJob(in));
      case "budgets" -> in.list(() -> readBudget(in));
      default -> readDeclared(in, Fields.ofProblem(name).orElseThrow());
    }
  }

  private void readDeclared(JsonInput in, RequestField field) throws IOException {
    if (field instanceof Setting setting) {
      in.numberOrDate(setting, it -> draft.set(setting, it), it -> draft.set(setting, it));
    } else if (field instanceof Option option) {
      String text =
          switch (option.kind()) {
            case TEXT -> in.label();
            case CHOICE -> in.text();
            case FLAG -> Boolean.toString(in.flag());
          };
      if (text != null) {
        option.set(draft, text);
      }
    } else {
      ProblemLists.reader((ProblemList) field, draft).read(in);
    }
  }

  private void readBudget(JsonInput in) throws IOException {
    if (budgets.size() == limits.jobs()) {
      throw Refusal.of(
          Refusal.Kind.INVALID,
          Place.BUDGETS,
          "problem.budgetCount",
          "> " + budgets.size(),
          ProblemDraft.MOST_BUDGETS);
    }
    budgets.add(in.number());
  }

  private void readJob(JsonInput in) throws IOException {
    JobDraft job = new JobDraft();
    in.object(shape.jobFields(), name -> readJobField(in, name, job));
    draft.add(job);
  }

  private void readJobField(JsonInput in, String name, JobDraft job) throws IOException {
    RequestField field = Objects.requireNonNull(JOB_FIELDS.get(name));
    if (field instanceof JobField time && time.takesDates()) {
      in.numberOrDate(time, it -> job.set(time, it), it -> job.set(time, it));
    } else if (field instanceof JobField number) {
      job.set(number, in.number());
    } else if (field instanceof JobList list) {
      list.set(job, readIds(in, list));
    } else {
      String text = in.text();
      if (text != null) {
        ((JobText) field).set(job, text);
      }
    }
  }

  private List<String> readIds(JsonInput in, JobList list) throws IOException {
    boolean isList = in.isList();
    List<@Nullable String> ids = new ArrayList<>();
    in.list(
        () -> {
          String id = in.text();
          ids.add(id == null ? null : shared(id));
          draft.requireRoomFor(list, ids.size());
        });
    // The model takes no machines for all of them, which is not what an empty list says.
    if (isList && ids.isEmpty() && list == JobList.MACHINES) {
      draft.faults().add(in.place(), "json.noMachines", in.place().pointer());
    }
    // With a gap in the list, faults in the other ids would point at the wrong position.
    return ids.contains(null) ? List.of() : ids;
  }

  private String shared(String id) {
    return listedIds.size() < limits.jobs()
        ? listedIds.computeIfAbsent(id, same -> same)
        : listedIds.getOrDefault(id, id);
  }
}
