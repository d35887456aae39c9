package org.hasten.page.sheet;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hasten.format.table.Predecessors;
import org.hasten.format.table.settings.SettingTexts;
import org.hasten.model.Fault;
import org.hasten.model.Fields;
import org.hasten.model.JobDraft;
import org.hasten.model.JobField;
import org.hasten.model.JobList;
import org.hasten.model.JobText;
import org.hasten.model.Limits;
import org.hasten.model.Option;
import org.hasten.model.Place;
import org.hasten.model.ProblemDraft;
import org.hasten.model.ProblemList;
import org.hasten.model.Refusal;
import org.hasten.model.RequestField;
import org.hasten.model.Setting;
import org.hasten.text.Language;
import org.hasten.text.Message;

/** Reads a sheet as a problem, and finds the cell of each fault. Blank rows are passed over. */
public final class SheetReader {
  private final Sheet sheet;
  private final int[] rowOfJob;

  /** The question and the other settings that are filled in. */
  private final List<RequestField> settings = new ArrayList<>();

  private final TypedNumbers numbers;
  private final TypedDates dates;

  public SheetReader(Sheet sheet) {
    this.sheet = sheet;
    List<Map<String, String>> rows = sheet.rows();
    rowOfJob = IntStream.range(0, rows.size()).filter(i -> !Sheet.isBlank(rows.get(i))).toArray();
    settings.add(sheet.goal());
    settings.addAll(Sheet.PARAMETERS);
    settings.add(Option.RULE);
    settings.addAll(Sheet.SHOP_SETTINGS);
    settings.removeIf(setting -> setting instanceof ProblemList || text(setting).isBlank());
    if (sheet.goal() == Setting.DEADLINE || sheet.goal() instanceof Option) {
      // These questions minimise the resource, and the page hides the measure for them.
      settings.remove(Sheet.MEASURE);
    }
    Stream<String> typed = settings.stream().filter(Setting.class::isInstance).map(this::text);
    numbers = new TypedNumbers(sheet, Stream.concat(typed, ChangeoverInputs.times(sheet)).toList());
    dates = new TypedDates(sheet, settings);
  }

  public ProblemDraft read(Limits limits) {
    return read(limits, List.of());
  }

  /** The same for jobs that came from a file, whose reader has seen faults of its own. */
  public ProblemDraft read(Limits limits, List<Fault> earlier) {
    if (rowOfJob.length > limits.jobs()) {
      throw Sheet.tooManyJobs(limits);
    }
    ProblemDraft draft = new ProblemDraft(limits);
    earlier.forEach(draft.faults()::add);
    for (RequestField field : settings) {
      if (field instanceof Setting setting) {
        read(setting, draft);
      } else {
        SettingTexts.apply(field.key(), text(field), draft);
      }
    }
    MachineInput.read(sheet, numbers, draft);
    ChangeoverInputs.read(sheet, numbers, draft);
    CalendarInputs.read(sheet, dates, draft);
    draft.timeUnit(sheet.timeUnit()).resourceUnit(sheet.resourceUnit());
    Set<String> ids = new HashSet<>();
    Arrays.stream(rowOfJob).forEach(row -> ids.add(Sheet.jobName(sheet.rows(), row)));
    Set<String> machines = draft.machineIds();
    for (int job = 0; job < rowOfJob.length; job++) {
      draft.add(job(job, ids, machines, draft));
    }
    numbers.checkDayHours(faults(() -> Place.ROOT.child(TypedNumbers.DAY_HOURS), draft));
    return draft;
  }

  private void read(Setting setting, ProblemDraft draft) {
    String text = text(setting);
    Consumer<Message> fault = faults(setting::place, draft);
    if (TypedDates.isDate(setting, text)) {
      draft.set(setting, Double.NaN);
      dates.read(setting, text, fault).ifPresent(it -> draft.set(setting, it));
    } else {
      boolean isTime = setting.takesDates() || setting == Setting.CHANGEOVER_TIME;
      draft.set(setting, isTime ? numbers.time(text, fault) : numbers.number(text, fault));
    }
  }

  public List<Mistake> locate(Refusal refusal, Language language) {
    return refusal.faults().stream().map(fault -> locate(fault, language)).toList();
  }

  private Mistake locate(Fault fault, Language language) {
    String text = fault.message().forPage().in(language);
    String field = fault.place().field().orElse("");
    int job = fault.place().item().orElse(rowOfJob.length);
    if (job < rowOfJob.length && fault.place().isWithin(Place.JOBS)) {
      String column = shownColumn(field);
      Message place = Message.of("sheet.place", rowOfJob[job] + 1, Columns.label(column, sheet));
      return new Mistake(rowOfJob[job], column, place.in(language), text);
    }
    String name = CalendarInputs.inputAt(fault.place(), sheet);
    Optional<Message> label = ShopForm.label(name);
    if (label.isPresent()) {
      return new Mistake(-1, name, label.get().in(language), text);
    }
    // A fault in a list, such as that of the machines, belongs to the list's one input.
    Optional<RequestField> setting = Fields.ofProblem(name);
    if (setting.isEmpty()) {
      return new Mistake(-1, "", "", text);
    }
    RequestField input = Fields.GOALS.contains(setting.get()) ? sheet.goal() : setting.get();
    if (input == sheet.goal() && input instanceof Option) {
      return new Mistake(-1, "", "", text);
    }
    if (input == sheet.goal() && text(input).isBlank()) {
      text = Message.of("sheet.noGoal", input.label()).forPage().in(language);
    }
    return new Mistake(-1, input.key(), input.term().label().in(language), text);
  }

  /** A job that lacks its work is marked where this sheet gives it; any other at its name. */
  private String shownColumn(String field) {
    List<String> columns = field.equals(Columns.WORKLOAD) ? Columns.WORK : List.of(field);
    return columns.stream()
        .filter(column -> Columns.ALL.contains(column) && sheet.shows(column))
        .findFirst()
        .orElse(Columns.ID);
  }

  /** A goal that is a flag has no input: choosing that question sets it. */
  private String text(RequestField setting) {
    return setting == sheet.goal() && setting instanceof Option
        ? "true"
        : sheet.setting(setting.key());
  }

  private JobDraft job(int position, Set<String> ids, Set<String> machines, ProblemDraft draft) {
    Map<String, String> row = sheet.rows().get(rowOfJob[position]);
    JobDraft job = new JobDraft().id(Sheet.jobName(sheet.rows(), rowOfJob[position]));
    for (RequestField field : Fields.OF_JOB) {
      String cell = Sheet.cell(row, field.key());
      if (cell.isBlank() || field == JobText.ID) {
        continue;
      }
      Supplier<Place> place = () -> Place.ofJob(position, field.key());
      if (field instanceof JobField time && TypedDates.isDate(time, cell)) {
        job.set(time, Double.NaN);
        dates.read(time, cell, faults(place, draft)).ifPresent(date -> job.set(time, date));
      } else if (field instanceof JobField number) {
        job.set(number, numbers.cell(field.key(), cell, faults(place, draft)));
      } else if (field instanceof JobList list) {
        list.set(
            job,
            switch (list) {
              case AFTER -> Predecessors.read(cell, ids::contains);
              case MACHINES -> CellText.readList(cell, machines);
            });
      } else {
        ((JobText) field).set(job, CellText.read(cell));
      }
    }
    Function<String, Consumer<Message>> at =
        column -> faults(() -> Place.ofJob(position, column), draft);
    new JobTimes(
            row,
            column -> numbers.cell(column, Sheet.cell(row, column), at.apply(column)),
            (column, why) -> at.apply(column).accept(why))
        .applyTo(job);
    return job;
  }

  private static Consumer<Message> faults(Supplier<Place> place, ProblemDraft draft) {
    return message -> {
      if (!draft.faults().has(place.get())) {
        draft.faults().add(new Fault(place.get(), message));
      }
    };
  }
}
