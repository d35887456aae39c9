package org.hasten.format.table.plans;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.hasten.format.json.PackedIds;
import org.hasten.format.table.cells.IdLists;
import org.hasten.model.Fields;
import org.hasten.model.Job;
import org.hasten.model.JobField;
import org.hasten.model.JobList;
import org.hasten.model.JobText;
import org.hasten.model.Moment;
import org.hasten.model.Plan;
import org.hasten.model.Problem;
import org.hasten.model.RequestField;
import org.hasten.model.ScheduleColumns;
import org.hasten.model.WorkingTime;

/** A plan as a table: one row for each job in running order, with its inputs beside its times. */
public final class PlanColumns {
  /** Excel holds 32,767 characters in a cell. A longer list goes on in a further column. */
  private static final int LONGEST_CELL = 30_000;

  /** One column. */
  public sealed interface Output {
    String heading();

    /** A String, a Double or a date, for a place in the running order. */
    Object cell(int row);
  }

  /** A column with a number in every row. */
  public record Numbers(String heading, IntToDoubleFunction values) implements Output {
    @Override
    public Object cell(int row) {
      return values.applyAsDouble(row);
    }
  }

  /** Any other column. */
  public record Cells(String heading, boolean isText, IntFunction<Object> cells) implements Output {
    @Override
    public Object cell(int row) {
      return cells.apply(row);
    }
  }

  private final Plan plan;
  private final boolean hasDateCells;
  private final List<Output> outputs = new ArrayList<>();

  // A schedule makes a slot each time that it is asked, so the cells of a row share one.
  private int slotRow;
  private Plan.Slot slot;

  /**
   * The columns of a plan.
   *
   * @param textCell makes a cell that reads back as the text
   * @param markers the headings that mark the table as an export
   * @param hasDateCells whether the file has cells for dates, or else only text
   */
  public PlanColumns(
      Problem problem,
      Plan plan,
      UnaryOperator<String> textCell,
      List<String> markers,
      boolean hasDateCells) {
    this.plan = plan;
    this.hasDateCells = hasDateCells;
    slot = plan.schedule().get(slotRow);
    number("position", row -> row + 1.0);
    for (RequestField field : Fields.OF_JOB) {
      if (field instanceof JobField number) {
        input(number, problem);
      } else if (field instanceof JobList list) {
        if (Fields.isStated(list, problem)) {
          input(list);
        }
      } else if (field == JobText.ID) {
        PackedIds ids = PackedIds.of(plan);
        outputs.add(new Cells(field.key(), true, row -> textCell.apply(ids.get(row))));
      } else if (Fields.isStated(field, problem)) {
        text(field.key(), row -> ((JobText) field).of(job(row)), textCell);
      }
    }
    ScheduleColumns schedule = ScheduleColumns.of(plan);
    if (problem.namesMachines()) {
      text("machine", schedule.machine(), textCell);
    }
    number("setupResource", row -> schedule.setupResource()[row]);
    number("resource", row -> schedule.resource()[row]);
    number("setupStart", row -> schedule.setupStart()[row]);
    number("start", row -> schedule.start()[row]);
    number("end", row -> schedule.end()[row]);
    problem.workingTime().ifPresent(this::dates);
    if (plan.hasDueTimes()) {
      number("tardiness", row -> slot(row).tardiness());
    }
    if (!plan.sensitivities().isEmpty()) {
      number("perWorkload", row -> plan.sensitivities().get(row).perWorkload());
      number("perDeterioration", row -> plan.sensitivities().get(row).perDeterioration());
    }
    int[] entered = plan.positionsIn(problem);
    number(markers.get(0), row -> entered[row] + 1.0);
    markers.stream().skip(1).forEach(marker -> outputs.add(new Cells(marker, false, row -> "")));
  }

  public List<Output> outputs() {
    return outputs;
  }

  public int size() {
    return plan.schedule().size();
  }

  /** The header and then the jobs, each row made only when it is asked for. */
  public Iterable<List<Object>> rows() {
    return () -> IntStream.rangeClosed(0, size()).mapToObj(this::row).iterator();
  }

  private List<Object> row(int number) {
    Object[] cells = new Object[outputs.size()];
    for (int i = 0; i < cells.length; i++) {
      cells[i] = number == 0 ? outputs.get(i).heading() : outputs.get(i).cell(number - 1);
    }
    return Arrays.asList(cells);
  }

  private void number(String heading, IntToDoubleFunction values) {
    outputs.add(new Numbers(heading, values));
  }

  private void text(String heading, IntFunction<String> text, UnaryOperator<String> textCell) {
    outputs.add(
        new Cells(
            heading,
            true,
            row -> text.apply(row).isEmpty() ? "" : textCell.apply(text.apply(row))));
  }

  /** A default stays empty, so that the job still follows the problem's setting when it changes. */
  private void input(JobField field, Problem problem) {
    if (Fields.ALWAYS_SHOWN.contains(field)) {
      double[] values = ScheduleColumns.input(plan, field);
      number(field.key(), row -> values[row]);
    } else if (Fields.isStated(field, problem)) {
      outputs.add(new Cells(field.key(), false, row -> stated(field, problem, job(row))));
    }
  }

  private Object stated(JobField field, Problem problem, Job job) {
    return problem
        .dateOf(job, field)
        .map(date -> hasDateCells ? ShopSheetWriter.cell(date) : date.toString())
        .orElseGet(() -> field.isStated(problem, job) ? field.of(job) : "");
  }

  private void dates(WorkingTime times) {
    IntFunction<WorkingTime.Dates> dates = row -> times.datesOf(slot(row));
    date("setupStartAt", row -> dates.apply(row).setupStart());
    date("startAt", row -> dates.apply(row).start());
    date("endAt", row -> dates.apply(row).end());
  }

  private void date(String heading, IntFunction<Moment> date) {
    outputs.add(
        new Cells(
            heading,
            false,
            row -> hasDateCells ? date.apply(row).local() : date.apply(row).toSeconds()));
  }

  private void input(JobList list) {
    List<List<String>> cells = plan.schedule().stream().map(it -> cut(list.of(it.job()))).toList();
    int most = cells.stream().mapToInt(List::size).max().orElse(0);
    for (int i = 0; i < most; i++) {
      int part = i;
      String heading = list.key() + (part == 0 ? "" : " " + (part + 1));
      outputs.add(
          new Cells(
              heading, true, row -> part < cells.get(row).size() ? cells.get(row).get(part) : ""));
    }
  }

  private static List<String> cut(List<String> ids) {
    List<String> cells = new ArrayList<>(1);
    int from = 0;
    int length = 0;
    for (int i = 0; i < ids.size(); i++) {
      length += IdLists.quote(ids.get(i)).length() + 2;
      if (length > LONGEST_CELL || i == ids.size() - 1) {
        cells.add(IdLists.write(ids.subList(from, i + 1)));
        from = i + 1;
        length = 0;
      }
    }
    return cells;
  }

  private Plan.Slot slot(int row) {
    if (row != slotRow) {
      slotRow = row;
      slot = plan.schedule().get(row);
    }
    return slot;
  }

  private Job job(int row) {
    return slot(row).job();
  }
}
