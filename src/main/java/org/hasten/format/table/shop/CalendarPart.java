package org.hasten.format.table.shop;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;
import org.hasten.format.json.CalendarJson;
import org.hasten.format.table.header.Header;
import org.hasten.format.table.sheet.Cell;
import org.hasten.format.table.sheet.Row;
import org.hasten.format.table.sheet.Sheet;
import org.hasten.model.Fault;
import org.hasten.model.Shift;
import org.hasten.model.WorkCalendar;
import org.hasten.text.Message;

/** The calendar of a workbook, which may be spread over sheets such as Shifts and Holidays. */
final class CalendarPart implements SheetPart {
  static final String START = "start";
  static final String ZONE = "zone";

  private record Origin(Sheet sheet, Fault.Cell cell) {}

  private final Map<String, String> texts = new HashMap<>();
  private final List<Shift> shifts = new ArrayList<>();
  private final NavigableSet<LocalDate> holidays = new TreeSet<>();
  private final Map<String, Origin> origins = new HashMap<>();

  /** Where the calendar's first entry is, for a fault that has no cell of its own. */
  private Optional<Origin> first = Optional.empty();

  /** Sets the start or the zone. */
  void set(String name, String text, ShopCells cells, Row row, Cell cell) {
    if (texts.putIfAbsent(name, text) != null) {
      cells.fault(row, cell, Message.of("table.repeatedSetting", row.cells().get(0).trimmed()));
    }
    origins.putIfAbsent(name, note(cells, row, cell));
  }

  void add(Shift shift, ShopCells cells, Row row) {
    note(cells, row, row.cells().get(0));
    if (shifts.size() == WorkCalendar.MOST_SHIFTS) {
      cells.fault(row, row.cells().get(0), Message.of("calendar.manyShifts", shifts.size()));
    } else {
      shifts.add(shift);
    }
  }

  void addHolidays(LocalDate from, LocalDate to, ShopCells cells, Row row, Cell cell) {
    note(cells, row, cell);
    if (to.isBefore(from)) {
      cells.fault(row, cell, Message.of("workbook.backwards", from, to));
    } else if (holidays.size() + to.toEpochDay() - from.toEpochDay()
        >= WorkCalendar.MOST_HOLIDAYS) {
      cells.fault(row, cell, Message.of("calendar.manyHolidays", WorkCalendar.MOST_HOLIDAYS));
    } else {
      from.datesUntil(to.plusDays(1)).forEach(holidays::add);
    }
  }

  private Origin note(ShopCells cells, Row row, Cell cell) {
    Origin origin = new Origin(cells.sheet(), ShopCells.address(row.number(), cell.column()));
    first = first.or(() -> Optional.of(origin));
    return origin;
  }

  @Override
  public boolean isEmpty() {
    return first.isEmpty();
  }

  @Override
  public void write(JsonGenerator json) throws IOException {
    json.writeStartObject();
    for (String name : List.of(START, ZONE)) {
      if (texts.containsKey(name)) {
        json.writeStringField(name, texts.get(name));
      }
    }
    CalendarJson.writeShiftsAndHolidays(json, shifts, holidays);
    json.writeEndObject();
  }

  @Override
  public Optional<Fault> locate(Fault fault) {
    List<Object> path = fault.place().path();
    Message message =
        fault.message().key().equals("calendar.noStart")
            ? Message.of("workbook.noStart")
            : fault.message();
    return Optional.ofNullable(origins.get(path.get(path.size() - 1).toString()))
        .or(() -> first)
        .map(origin -> Header.fault(origin.sheet(), fault.place(), origin.cell(), message));
  }
}
