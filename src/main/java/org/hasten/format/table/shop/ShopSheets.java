package org.hasten.format.table.shop;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.hasten.format.json.Json;
import org.hasten.format.table.cells.DateCells;
import org.hasten.format.table.cells.DateOrder;
import org.hasten.format.table.cells.TableWarnings;
import org.hasten.format.table.sheet.Sheet;
import org.hasten.model.Fault;
import org.hasten.model.Faults;
import org.hasten.model.ProblemList;
import org.hasten.model.Refusal;
import org.hasten.model.TimeScale;
import org.hasten.text.Message;

/** Finds the shop's sheets in a workbook, and reads them as the texts of their settings. */
public final class ShopSheets {
  /**
   * What the rest of the workbook and the request have settled.
   *
   * @param isExport whether an apostrophe before a name only guards it
   * @param timeUnit that of the jobs' times, to which times with a unit are converted
   * @param similarFamily for a new name, an earlier one that differs only in its spelling
   */
  public record Context(
      boolean isExport,
      Optional<TimeScale> timeUnit,
      Optional<DateOrder> dates,
      Function<String, Optional<String>> similarFamily,
      TableWarnings warnings) {}

  private record Found(Sheet sheet, ProblemList list) {}

  private final List<Found> found = new ArrayList<>();

  /** The sheets that have the name of one of the shop's, but not its headings. */
  private final List<Sheet> unknown = new ArrayList<>();

  private final Map<ProblemList, SheetPart> parts = new EnumMap<>(ProblemList.class);

  /** A sheet is known by the name on its tab together with its headings. */
  public ShopSheets(List<Sheet> sheets) {
    for (Sheet sheet : sheets) {
      if (OwnSheet.MACHINES.isNameOf(sheet)) {
        note(sheet, ProblemList.MACHINES, MachineSheet.header(sheet).isPresent());
      } else if (OwnSheet.CHANGEOVERS.isNameOf(sheet)) {
        note(sheet, ProblemList.CHANGEOVERS, ChangeoverSheet.header(sheet).isPresent());
      } else if (OwnSheet.CALENDAR.isNameOf(sheet)) {
        note(sheet, ProblemList.CALENDAR, CalendarSheet.isOn(sheet));
      }
    }
  }

  private void note(Sheet sheet, ProblemList list, boolean hasHeadings) {
    if (hasHeadings) {
      found.add(new Found(sheet, list));
    } else if (!sheet.head(1).isEmpty()) {
      unknown.add(sheet);
    }
  }

  /** The sheets among which the jobs are looked for: the others, or all if there are none. */
  public List<Sheet> others(List<Sheet> sheets) {
    List<Sheet> others = new ArrayList<>(sheets);
    found.forEach(it -> others.remove(it.sheet()));
    return others.isEmpty() ? sheets : others;
  }

  /** Leaves out the sheet on which the jobs turned out to be. */
  public void without(Sheet jobs) {
    found.removeIf(it -> it.sheet().equals(jobs));
    unknown.remove(jobs);
  }

  /** Leaves all sheets unread, and says of each how to have it read. */
  public void passOver(TableWarnings warnings) {
    for (Found it : found) {
      warnings.addAbout(it.list().key(), "workbook.unaskedSheet", Message.clip(it.sheet().name()));
    }
    found.clear();
    unknown.clear();
  }

  /**
   * Adds what the sheets hold to the workbook's settings, or refuses them.
   *
   * @param onlyUsable whether a part with a fault is passed over, with a warning
   */
  public void read(Map<String, String> settings, Context context, boolean onlyUsable) {
    TableWarnings warnings = context.warnings();
    unknown.forEach(it -> warnings.addDoubt("workbook.unknownSheet", Message.clip(it.name())));
    Faults all = new Faults();
    for (ProblemList list : ProblemList.values()) {
      List<Sheet> sheets =
          found.stream().filter(it -> it.list() == list).map(Found::sheet).toList();
      if (sheets.isEmpty()) {
        continue;
      }
      Faults faults = onlyUsable ? new Faults() : all;
      SheetPart part = read(list, sheets, context, faults);
      if (!part.isEmpty() && settings.containsKey(list.key())) {
        faults.add(list.place(), "workbook.twice", list.term(), Message.clip(sheets.get(0).name()));
      }
      try {
        faults.refuseIfAny();
        if (!part.isEmpty()) {
          parts.put(list, part);
          settings.put(list.key(), Json.text(part));
        }
      } catch (Refusal refusal) {
        if (onlyUsable) {
          Message first = refusal.faults().get(0).message();
          warnings.tally(list.key(), Message.of("workbook.passedOver", list.term(), first), true);
        }
      }
    }
    all.refuseIfAny();
  }

  private static SheetPart read(
      ProblemList list, List<Sheet> sheets, Context context, Faults faults) {
    DateCells dates = new DateCells(context.dates());
    List<ShopCells> cells =
        sheets.stream().map(it -> new ShopCells(it, list.place(), context, dates, faults)).toList();
    Sheet first = sheets.get(0);
    if (list != ProblemList.CALENDAR && sheets.size() > 1) {
      context
          .warnings()
          .addDoubt(
              "table.otherSheet", Message.clip(first.name()), Message.clip(sheets.get(1).name()));
    }
    return switch (list) {
      case MACHINES ->
          new MachineSheet(cells.get(0).observeDates(), MachineSheet.header(first).orElseThrow());
      case CHANGEOVERS ->
          new ChangeoverSheet(cells.get(0), ChangeoverSheet.header(first).orElseThrow());
      case CALENDAR -> {
        CalendarPart calendar = new CalendarPart();
        cells.forEach(ShopCells::observeDates);
        cells.forEach(it -> it.sheet().read(new CalendarSheet(it, calendar)));
        yield calendar;
      }
    };
  }

  /**
   * The same refusal, with each fault in what a sheet gave pointing at its cell.
   *
   * @param replaced the settings that the request gave in place of the workbook's
   */
  public Refusal locate(Refusal refusal, Set<String> replaced) {
    List<Fault> located = refusal.faults().stream().map(it -> locate(it, replaced)).toList();
    return new Refusal(refusal.kind(), located, refusal.outOfRange());
  }

  private Fault locate(Fault fault, Set<String> replaced) {
    return parts.entrySet().stream()
        .filter(part -> fault.cell().isEmpty() && !replaced.contains(part.getKey().key()))
        .filter(part -> fault.place().isWithin(part.getKey().place()))
        .flatMap(part -> part.getValue().locate(fault).stream())
        .findFirst()
        .orElse(fault);
  }
}
