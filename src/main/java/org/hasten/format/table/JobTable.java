package org.hasten.format.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hasten.format.json.ProblemLists;
import org.hasten.format.table.cells.IdLists;
import org.hasten.format.table.header.Header;
import org.hasten.format.table.header.PageHeadings;
import org.hasten.format.table.header.TableChoice;
import org.hasten.format.table.jobs.JobFile;
import org.hasten.format.table.jobs.JobRows;
import org.hasten.format.table.jobs.ShopColumns;
import org.hasten.format.table.jobs.Teams;
import org.hasten.format.table.rows.Preview;
import org.hasten.format.table.rows.ReadTable;
import org.hasten.format.table.rows.Table;
import org.hasten.format.table.settings.SettingTexts;
import org.hasten.format.table.sheet.Book;
import org.hasten.model.Fault;
import org.hasten.model.Fields;
import org.hasten.model.Internal;
import org.hasten.model.JobDraft;
import org.hasten.model.JobList;
import org.hasten.model.JobText;
import org.hasten.model.Limits;
import org.hasten.model.Machine;
import org.hasten.model.Problem;
import org.hasten.model.ProblemDraft;
import org.hasten.model.ProblemList;
import org.hasten.model.Refusal;
import org.hasten.model.RequestField;
import org.hasten.model.Rule;
import org.hasten.model.TimeScale;
import org.hasten.model.Units;
import org.hasten.text.Message;

/**
 * The jobs in a spreadsheet. Reading refuses a file that has no usable table. A cell that is wrong
 * is kept, so that a form can show it; {@link #toProblem} then refuses it with its row and column.
 */
public final class JobTable implements ReadTable {
  private static final int MOST_FAULTS = 50;

  private final Limits limits;
  private final JobFile file;
  private final Table table;
  private final JobRows jobs;
  private final Map<String, String> settings;

  /** The ids of the machines in the file's own settings. */
  private final Set<String> ownMachines;

  private JobTable(JobFile file, Table table, Limits limits) {
    this.file = file;
    this.table = table;
    this.limits = limits;
    jobs = new JobRows(table, file, limits);
    settings = file.settings(table, jobs.families());
    ProblemDraft own = new ProblemDraft(limits);
    ProblemList machines = ProblemList.MACHINES;
    ProblemLists.apply(machines, settings.getOrDefault(machines.key(), "1"), own);
    ownMachines = own.machineIds();
    if (!file.isExport() && !settings.containsKey(machines.key())) {
      Teams.report(table);
    }
  }

  private static JobTable read(
      Book book, boolean isTyped, TableChoice choice, ShopColumns shop, Limits limits) {
    JobFile file = JobFile.find(book, choice, shop);
    return new JobTable(file, Table.read(book, isTyped, file.mapping(), limits), limits);
  }

  /** Reads CSV, TSV or xlsx. */
  public static JobTable read(byte[] file, Limits limits) {
    return read(file, Optional.empty(), limits);
  }

  /** Reads the sheet of this name, or else the first that has a job table. */
  public static JobTable read(byte[] file, Optional<String> sheet, Limits limits) {
    TableChoice choice = sheet.map(TableChoice.NONE::withSheet).orElse(TableChoice.NONE);
    return read(file, choice, ShopColumns.IF_MARKED, limits);
  }

  @Internal
  public static JobTable read(byte[] file, TableChoice choice, ShopColumns shop, Limits limits) {
    return read(Book.open(file, limits), false, choice, shop, limits);
  }

  public static JobTable read(String pasted, Limits limits) {
    return read(pasted, TableChoice.NONE, ShopColumns.IF_MARKED, limits);
  }

  @Internal
  public static JobTable read(String pasted, TableChoice choice, ShopColumns shop, Limits limits) {
    return read(Book.of(PageHeadings.withoutHints(pasted)), true, choice, shop, limits);
  }

  /** How the file would be read. Only one that has no rows to show is refused. */
  @Internal
  public static Preview preview(byte[] file, TableChoice choice, ShopColumns shop, Limits limits) {
    return preview(Book.open(file, limits), false, choice, shop, limits);
  }

  @Internal
  public static Preview preview(
      String pasted, TableChoice choice, ShopColumns shop, Limits limits) {
    return preview(Book.of(PageHeadings.withoutHints(pasted)), true, choice, shop, limits);
  }

  private static Preview preview(
      Book book, boolean isTyped, TableChoice choice, ShopColumns shop, Limits limits) {
    JobFile file = JobFile.find(book, choice, shop);
    return Preview.of(
        book, isTyped, file.mapping(), limits, table -> new JobTable(file, table, limits));
  }

  /** The unit of the table's times, if its cells or headings name any. */
  @Internal
  public Optional<TimeScale> timeUnit() {
    return table.timeUnit();
  }

  /** The keys of the columns that the table has, in the order of the calculator's grid. */
  public List<String> columns() {
    return jobs.fields().stream().map(RequestField::key).toList();
  }

  public int size() {
    return table.size();
  }

  /** A cell in the form that a grid shows: empty if there is none, and as typed if unreadable. */
  public String cell(int row, String key) {
    RequestField field = Fields.ofJob(key).orElse(null);
    if (field instanceof JobText text) {
      return jobs.text(row, text).orElse("");
    }
    return field instanceof JobList list
        ? IdLists.write(jobs.ids(row, list, ownMachines, count -> {}))
        : table
            .column(key)
            .map(
                column ->
                    jobs.dates()
                        .canonical(row, column)
                        .orElseGet(() -> table.canonical(row, column)))
            .orElse("");
  }

  /**
   * The machines that the jobs name, as the text of a setting, for a problem that gives none. Empty
   * if they name none but M1, which such a problem has anyway.
   */
  @Internal
  public Optional<String> namedMachines() {
    Set<String> ids = new LinkedHashSet<>();
    for (int row = 0; row < size() && ids.size() <= ProblemDraft.MOST_MACHINES; row++) {
      ids.addAll(jobs.ids(row, JobList.MACHINES, ownMachines, count -> {}));
    }
    return Set.of(Machine.idAt(0)).containsAll(ids)
        ? Optional.empty()
        : Optional.of(ProblemLists.machinesText(ids));
  }

  /** The first cells that cannot be read. The model's own rules are not checked here. */
  @Override
  public List<Fault> faults() {
    List<Fault> faults = new ArrayList<>(jobs.linkFaults());
    for (int row = 0; row < size() && faults.size() < MOST_FAULTS; row++) {
      jobs.job(row, faults::add);
    }
    return faults;
  }

  /** The same for a grid that now holds those cells, and has rows and columns of its own. */
  public List<Fault> faultsInGrid() {
    return faults().stream().map(Header::withoutCell).toList();
  }

  /** Whether Hasten wrote the table, even if its settings have since been lost. */
  public boolean isExport() {
    return file.isExport();
  }

  /** The settings that an export or a filled-in template carries. */
  public Map<String, String> settings() {
    return Collections.unmodifiableMap(settings);
  }

  /** Whether the file has settings beside those that the shop's sheets hold. */
  @Internal
  public boolean statesSettings() {
    return !file.settings().isEmpty();
  }

  public List<Message> warnings() {
    return table.warnings().toList();
  }

  /** The same, with what matters only for this problem. */
  public List<Message> warnings(Problem problem) {
    List<Message> warnings = new ArrayList<>(warnings());
    if (!isExport()) {
      warnings.addAll(jobs.dates().warnings(problem));
    }
    if (problem.rule() == Rule.ENTERED
        && IntStream.range(1, size()).anyMatch(i -> table.rowNumber(i) < table.rowNumber(i - 1))) {
      warnings.add(Message.of("table.enteredOrder"));
    }
    return warnings;
  }

  /**
   * The problem, or a refusal with all its faults.
   *
   * @param given settings by name, which win over those in the file
   * @param earlier what is already known to be wrong with the request
   */
  public Problem toProblem(Map<String, String> given, List<Fault> earlier) {
    ProblemDraft draft = new ProblemDraft(limits);
    earlier.forEach(draft.faults()::add);
    Map<String, String> merged = SettingTexts.merge(settings, given);
    if (!merged.containsKey(ProblemList.MACHINES.key())) {
      namedMachines().ifPresent(text -> merged.put(ProblemList.MACHINES.key(), text));
    } else {
      Teams.withdraw(table);
    }
    timeUnit().ifPresent(unit -> merged.putIfAbsent(Units.TIME, unit.key()));
    jobs.linkFaults().forEach(draft.faults()::add);
    SettingTexts.apply(merged, draft);
    Set<String> machines = draft.machineIds();
    Consumer<Fault> faults = draft.faults()::add;
    List<JobList> lists = Stream.of(JobList.values()).filter(jobs.fields()::contains).toList();
    try {
      for (int row = 0; row < size(); row++) {
        JobDraft job = jobs.job(row, faults);
        for (JobList list : lists) {
          list.set(job, jobs.ids(row, list, machines, count -> draft.requireRoomFor(list, count)));
        }
        draft.add(job);
      }
      return draft.toProblem();
    } catch (Refusal refusal) {
      throw file.shop().locate(locate(refusal), given.keySet());
    }
  }

  /** The same refusal, with each fault of a job pointing at its cell. */
  public Refusal locate(Refusal refusal) {
    return table.locate(refusal);
  }
}
