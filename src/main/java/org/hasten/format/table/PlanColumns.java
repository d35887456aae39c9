package org.hasten.format.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hasten.model.Job;
import org.hasten.model.JobField;
import org.hasten.model.Plan;
import org.hasten.model.Problem;

/** A plan as a table: one row for each job in running order, with its inputs beside its times. */
final class PlanColumns {
  /** The columns that are worked out, and so mean nothing when an export is read back. */
  static final List<String> RESULTS =
      List.of(
          "position",
          "setupResource",
          "resource",
          "setupStart",
          "start",
          "end",
          "perWorkload",
          "perDeterioration");

  /** Excel holds 32,767 characters in a cell. A longer list goes on in a further column. */
  private static final int LONGEST_CELL = 30_000;

  /**
   * One column.
   *
   * @param cell gives a String or a Double for a place in the running order
   */
  record Output(String heading, boolean isText, IntFunction<Object> cell) {}

  private final Plan plan;
  private final List<Output> outputs = new ArrayList<>();

  PlanColumns(Problem problem, Plan plan, UnaryOperator<String> idCell, String stamp) {
    this.plan = plan;
    number("position", row -> row + 1.0);
    outputs.add(new Output("id", true, row -> idCell.apply(job(row).id())));
    number(JobField.WORKLOAD.key(), row -> job(row).workload());
    number(JobField.DETERIORATION.key(), row -> job(row).deterioration());
    input(JobField.SETUP_WORKLOAD, Job::setupWorkload, problem.setupWorkload());
    input(JobField.FIXED_TIME, Job::fixedTime, 0);
    input(JobField.SETUP_TIME, Job::setupTime, 0);
    input(JobField.EXPONENT, Job::exponent, problem.exponent());
    input(JobField.COMPRESSION, Job::compression, 0);
    input(JobField.MIN_RESOURCE, Job::minResource, 0);
    input(JobField.MAX_RESOURCE, Job::maxResource, Double.POSITIVE_INFINITY);
    predecessors();
    number("setupResource", row -> slot(row).setupResource());
    number("resource", row -> slot(row).resource());
    number("setupStart", row -> slot(row).setupStart());
    number("start", row -> slot(row).start());
    number("end", row -> slot(row).end());
    if (!plan.sensitivities().isEmpty()) {
      number("perWorkload", row -> plan.sensitivities().get(row).perWorkload());
      number("perDeterioration", row -> plan.sensitivities().get(row).perDeterioration());
    }
    Map<String, Integer> entered = new HashMap<>();
    problem.jobs().forEach(job -> entered.put(job.id(), entered.size() + 1));
    number(stamp, row -> (double) entered.getOrDefault(job(row).id(), 0));
  }

  List<Output> outputs() {
    return outputs;
  }

  /** The header and then the jobs, each row made only when it is asked for. */
  Iterable<List<Object>> rows() {
    return () -> IntStream.rangeClosed(0, plan.schedule().size()).mapToObj(this::row).iterator();
  }

  private List<Object> row(int number) {
    Stream<Output> columns = outputs.stream();
    return columns.map(it -> number == 0 ? it.heading() : it.cell().apply(number - 1)).toList();
  }

  private void number(String heading, IntFunction<Object> cell) {
    outputs.add(new Output(heading, false, cell));
  }

  /** A default stays empty, so that the job still follows the problem's setting when it changes. */
  private void input(JobField field, ToDoubleFunction<Job> value, double usual) {
    if (plan.schedule().stream().anyMatch(slot -> value.applyAsDouble(slot.job()) != usual)) {
      number(
          field.key(),
          row -> {
            double own = value.applyAsDouble(job(row));
            return own == usual ? "" : (Object) own;
          });
    }
  }

  private void predecessors() {
    List<List<String>> cells = plan.schedule().stream().map(it -> cut(it.job().after())).toList();
    int most = cells.stream().mapToInt(List::size).max().orElse(0);
    for (int i = 0; i < most; i++) {
      int part = i;
      String heading = Vocabulary.AFTER + (part == 0 ? "" : " " + (part + 1));
      outputs.add(
          new Output(
              heading, true, row -> part < cells.get(row).size() ? cells.get(row).get(part) : ""));
    }
  }

  private static List<String> cut(List<String> ids) {
    List<String> cells = new ArrayList<>(1);
    int from = 0;
    int length = 0;
    for (int i = 0; i < ids.size(); i++) {
      length += Predecessors.quote(ids.get(i)).length() + 2;
      if (length > LONGEST_CELL || i == ids.size() - 1) {
        cells.add(Predecessors.write(ids.subList(from, i + 1)));
        from = i + 1;
        length = 0;
      }
    }
    return cells;
  }

  private Plan.Slot slot(int row) {
    return plan.schedule().get(row);
  }

  private Job job(int row) {
    return slot(row).job();
  }
}
