package org.hasten.page.sheet;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.hasten.format.json.ProblemReader;
import org.hasten.format.table.JobTable;
import org.hasten.format.table.Pasted;
import org.hasten.format.table.TextSettings;
import org.hasten.model.Fault;
import org.hasten.model.Faults;
import org.hasten.model.Limits;
import org.hasten.model.Place;
import org.hasten.model.ProblemList;
import org.hasten.model.Refusal;
import org.hasten.model.TimeScale;
import org.hasten.page.review.Reading;
import org.hasten.page.review.Source;
import org.hasten.page.review.TimeUnits;
import org.hasten.text.Language;
import org.hasten.text.Message;

/**
 * A sheet, after a file or pasted text has replaced its jobs or failed to.
 *
 * @param notes what was read and what was left out, or why nothing was
 * @param faults cells that the table's reader could not read; they are in the grid as typed
 * @param paste text that is still in the box, because it was not taken in
 */
public record Import(
    Sheet sheet, int status, List<Message> notes, List<Fault> faults, String paste) {
  /** Enough to pass a byte-order mark and any indentation. */
  private static final int SNIFFED_BYTES = 64;

  private static final List<Place> ONLY_IN_A_PLAN =
      List.of(Place.ROOT.child("order"), Place.ROOT.child("schedule"));

  public static Import nothing(Sheet sheet) {
    return pending(sheet, "");
  }

  /** The sheet that a link holds. */
  public static Import shared(Sheet sheet) {
    Renaming renaming = new Renaming(sheet);
    return new Import(renaming.sheet(), 200, renaming.notes(), List.of(), "");
  }

  /** The text stays in the box, unread. */
  public static Import pending(Sheet sheet, String paste) {
    return new Import(sheet, 200, List.of(), List.of(), keepable(paste));
  }

  /** The sheet as it was, and why. */
  public static Import refused(Sheet sheet, Refusal refusal, String paste) {
    List<Message> reasons = refusal.faults().stream().map(Import::reason).toList();
    return new Import(sheet, refusal.kind().status(), reasons, List.of(), keepable(paste));
  }

  /**
   * Takes in the file if there is one, and otherwise the text, as the reader guesses it. A refusal
   * changes nothing. It is released API: the pages pass a {@link Reading} instead.
   */
  public static Import into(Sheet sheet, Optional<byte[]> file, String paste, Limits limits) {
    if (file.isEmpty() && paste.isBlank()) {
      return nothing(sheet);
    }
    Source source = file.map(Source::file).orElseGet(() -> Source.text(paste));
    try {
      if (file.isEmpty() && !isJson(source) && !Pasted.hasHeader(paste)) {
        HeaderlessPaste read = HeaderlessPaste.into(sheet, Pasted.cells(paste, limits));
        return taken(sheet, read.sheet(), List.of(read.guess()), List.of());
      }
      return into(sheet, Reading.unseen(source), paste, limits, Language.ENGLISH);
    } catch (Refusal refusal) {
      return refused(sheet, refusal, paste);
    }
  }

  /** Takes in a table or a problem, or refuses it. Any other text stays in the box. */
  public static Import into(
      Sheet sheet, Reading reading, String paste, Limits limits, Language language) {
    Source source = reading.source();
    Import read =
        isJson(source)
            ? problem(sheet, source.bytes(), limits)
            : table(sheet, reading, limits, language);
    // A header alone, as in the empty template, must still leave a row to type in.
    Sheet shown = read.sheet.rows().isEmpty() ? read.sheet.edited("add") : read.sheet;
    return new Import(
        shown, read.status, read.notes, read.faults, source.isText(paste) ? "" : keepable(paste));
  }

  public static boolean isJson(Source source) {
    String start =
        source.read(
            file -> new String(file, 0, Math.min(file.length, SNIFFED_BYTES), UTF_8), text -> text);
    String text = start.replace("\ufeff", "").stripLeading();
    return text.startsWith("{") && text.substring(1).stripLeading().startsWith("\"");
  }

  /** Only JSON is refused for a choice, and has to be mended in the API's words. */
  private static Message reason(Fault fault) {
    boolean isChoice = List.of(Place.RULE, Sheet.MEASURE.place()).contains(fault.place());
    return isChoice && fault.cell().isEmpty() ? fault.message() : fault.message().forPage();
  }

  private static Import problem(Sheet sheet, byte[] json, Limits limits) {
    try {
      return taken(
          sheet,
          Sheet.of(ProblemReader.problem(json, withAnySearch(limits))),
          List.of(),
          List.of());
    } catch (Refusal refusal) {
      boolean isPlan =
          refusal.faults().stream().map(Fault::place).toList().containsAll(ONLY_IN_A_PLAN);
      throw isPlan ? Refusal.of(Refusal.Kind.INVALID, Place.ROOT, "sheet.isPlan") : refusal;
    }
  }

  /**
   * A file for the API may ask for more search than a page has. It opens, with that input marked.
   */
  private static Limits withAnySearch(Limits limits) {
    return new Limits(
        limits.jobs(),
        limits.calculatorJobs(),
        limits.links(),
        limits.bodyBytes(),
        limits.answerBytes(),
        limits.searchMillis(),
        Integer.MAX_VALUE);
  }

  private static Import table(Sheet sheet, Reading reading, Limits limits, Language language) {
    JobTable table = reading.jobs(limits);
    requireKnown(table.settings().keySet());
    List<Map<String, String>> rows = ImportedRows.of(table);
    // An export states its whole problem, so nothing of the old one may show through.
    Sheet base =
        table.statesSettings() ? Sheet.blank() : ExampleSettings.removedFrom(sheet, rows, language);
    boolean hadUnit = !base.timeUnit().isEmpty();
    if (reading.source().isFile() || table.isExport()) {
      // Its numbers were not written in the page's units, and must not be shown in them.
      base = base.withUnits("", "");
    }
    Sheet read = base.withRows(rows).with(table.settings());
    String machines = ProblemList.MACHINES.key();
    if (read.setting(machines).isBlank()) {
      read = read.with(Map.of(machines, table.namedMachines().orElse("")));
    }
    List<Message> notes = new ArrayList<>(reading.notes());
    TimeScale unit = table.timeUnit().or(reading.picks()::timeUnit).orElse(null);
    if (unit == TimeScale.DAY && !table.statesSettings() && ImportedRows.needHours(read)) {
      read = ImportedRows.withUnitInCells(read, TimeUnits.symbol(unit).in(language));
      unit = TimeScale.HOUR;
    }
    if (unit != null) {
      if (hadUnit && !isIn(unit, sheet)) {
        notes.add(Message.of("sheet.unitChanged", TimeUnits.name(unit), sheet.timeUnit()));
      }
      if (!isIn(unit, read)) {
        String label = isIn(unit, sheet) ? sheet.timeUnit() : TimeUnits.symbol(unit).in(language);
        read = read.withUnits(label, read.resourceUnit());
      }
    }
    ExampleSettings.keptGoal(sheet, read)
        .filter(any -> !table.statesSettings())
        .ifPresent(notes::add);
    notes.addAll(table.warnings());
    return taken(sheet, read, notes, ImportedRows.faults(table));
  }

  private static boolean isIn(TimeScale unit, Sheet sheet) {
    return TimeScale.of(sheet.timeUnit()).equals(Optional.of(unit));
  }

  /** The form has no field that could show a misspelt setting, so it would be lost unseen. */
  private static void requireKnown(Set<String> settings) {
    Faults faults = new Faults();
    settings.stream()
        .filter(name -> !TextSettings.NAMES.contains(name) && !name.equals(CalendarInputs.START))
        .forEach(name -> faults.add(TextSettings.unknown(name, TextSettings.NAMES)));
    faults.refuseIfAny();
  }

  private static Import taken(
      Sheet before, Sheet sheet, List<Message> warnings, List<Fault> faults) {
    long characters =
        sheet.rows().stream().flatMap(row -> row.values().stream()).mapToLong(String::length).sum();
    characters += ShopForm.names().mapToLong(name -> sheet.setting(name).length()).sum();
    if (characters > Sheet.MOST_CHARACTERS) {
      throw Sheet.tooMuchText();
    }
    List<Message> notes = new ArrayList<>();
    notes.add(Message.of("sheet.imported", sheet.rows().size()));
    if (before.hasUnits() && !sheet.hasUnits()) {
      notes.add(Message.of("sheet.unitsCleared"));
    } else if (!before.resourceUnit().isEmpty() && sheet.resourceUnit().isEmpty()) {
      notes.add(Message.of("sheet.resourceUnitCleared"));
    }
    warnings.forEach(warning -> notes.add(warning.forPage()));
    Renaming renaming = new Renaming(sheet);
    notes.addAll(renaming.notes());
    return new Import(renaming.sheet(), 200, notes, faults, "");
  }

  private static String keepable(String paste) {
    return paste.length() <= Sheet.MOST_CHARACTERS ? paste : "";
  }
}
