package org.hasten.format.json;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.hasten.model.Faults;
import org.hasten.model.Internal;
import org.hasten.model.Moment;
import org.hasten.model.Place;
import org.hasten.model.ProblemDraft;
import org.hasten.model.ProblemList;
import org.hasten.model.Refusal;
import org.hasten.model.Shift;
import org.hasten.model.WorkCalendar;
import org.hasten.text.Message;

/** Reads and writes a calendar: in a request, or as the text of a query, a cell or a form. */
@Internal
public final class CalendarJson {
  /** The name of the start, in a calendar and as a setting that stands beside one. */
  public static final String START = "start";

  static final List<String> FIELDS = List.of(START, "zone", "shifts", "holidays");
  static final List<String> SHIFT_FIELDS = List.of("days", "from", "to");

  private static final Place CALENDAR = ProblemList.CALENDAR.place();

  private final Faults faults;
  private final List<Shift> shifts = new ArrayList<>();
  private final List<LocalDate> holidays = new ArrayList<>();
  private Optional<Moment> start = Optional.empty();
  private Optional<ZoneId> zone = Optional.empty();

  private CalendarJson(Faults faults) {
    this.faults = faults;
  }

  /**
   * Gives a draft the calendar of one or two texts. A start takes the place of the calendar's own,
   * and alone it is a calendar that runs around the clock.
   */
  public static void apply(Optional<String> calendar, Optional<String> start, ProblemDraft draft) {
    CalendarJson reader = new CalendarJson(draft.faults());
    calendar.ifPresent(
        text -> ProblemLists.readText(ProblemList.CALENDAR, text, draft.faults(), reader::read));
    if (start.isPresent()) {
      reader.start = dateInQuery(start.get());
      if (reader.start.isEmpty()) {
        draft.faults().add(Place.ROOT.child(START), "calendar.badStart", Message.clip(start.get()));
        draft.unreadableCalendar();
        return;
      }
    }
    reader.giveTo(draft);
  }

  /** Reads ISO 8601 from a query, where the plus of an offset arrives as a space. */
  public static Optional<Moment> dateInQuery(String text) {
    return Moment.parse(text.strip().replaceFirst("(:\\d\\d) (\\d\\d:\\d\\d)$", "$1+$2"));
  }

  /** The calendar in a text, unless anything is wrong with it. */
  public static Optional<WorkCalendar> parse(String text) {
    CalendarJson reader = new CalendarJson(new Faults());
    ProblemLists.readText(ProblemList.CALENDAR, text, reader.faults, reader::read);
    return reader.calendar();
  }

  /** All of a calendar but its start, for a form that has an input for that. It may be empty. */
  public static String textWithoutStart(WorkCalendar calendar) {

    return calendar.equals(WorkCalendar.from(calendar.start()))
        ? ""
        : Json.text(json -> write(json, calendar, false));
  }

  static void read(JsonInput in, ProblemDraft draft) throws IOException {
    CalendarJson reader = new CalendarJson(draft.faults());
    reader.read(in);
    reader.giveTo(draft);
  }

  private void read(JsonInput in) throws IOException {
    in.object(
        FIELDS,
        name -> {
          switch (name) {
            case START -> start = value(in, Moment::parse, "calendar.badStart");
            case "zone" -> zone = readZone(in);
            case "shifts" -> in.list(() -> readShift(in));
            default -> in.list(() -> readHoliday(in));
          }
        });
  }

  private void giveTo(ProblemDraft draft) {
    if (start.isEmpty() && !faults.has(CALENDAR) && !faults.has(CALENDAR.child(START))) {
      faults.add(CALENDAR.child(START), "calendar.noStart");
    }
    calendar().ifPresentOrElse(draft::calendar, draft::unreadableCalendar);
  }

  private Optional<WorkCalendar> calendar() {
    return start
        .filter(any -> !faults.hasWithin(CALENDAR))
        .map(it -> new WorkCalendar(it, zone, shifts, holidays));
  }

  private Optional<ZoneId> readZone(JsonInput in) throws IOException {
    String name = in.text();
    Optional<ZoneId> known = Optional.ofNullable(name).flatMap(CalendarWords::zone);
    if (name != null && known.isEmpty() && !faults.isFull()) {
      String shown = Message.clip(name);
      faults.add(in.place(), "calendar.badZone", shown, CalendarWords.likelyZone(shown));
    }
    return known;
  }

  private void readShift(JsonInput in) throws IOException {
    requireRoom(shifts, WorkCalendar.MOST_SHIFTS, "shifts", "calendar.manyShifts");
    Set<DayOfWeek> days = EnumSet.allOf(DayOfWeek.class);
    List<Optional<LocalTime>> ends = new ArrayList<>(List.of(Optional.empty(), Optional.empty()));
    Place place = in.place();
    in.object(
        SHIFT_FIELDS,
        name -> {
          if (name.equals("days")) {
            days.clear();
            in.list(() -> value(in, CalendarWords::day, "calendar.badDay").ifPresent(days::add));
          } else {
            ends.set(name.equals("to") ? 1 : 0, value(in, CalendarWords::time, "calendar.badTime"));
          }
        });
    if (faults.hasWithin(place)) {
      return;
    }
    if (days.isEmpty()) {
      faults.add(place.child("days"), "calendar.noDays");
    } else if (ends.contains(Optional.<LocalTime>empty())) {
      String lacking = ends.get(0).isEmpty() ? "from" : "to";
      faults.add(place.child(lacking), "calendar.shiftLacks", lacking);
    } else {
      shifts.add(new Shift(days, ends.get(0).orElseThrow(), ends.get(1).orElseThrow()));
    }
  }

  private void readHoliday(JsonInput in) throws IOException {
    requireRoom(holidays, WorkCalendar.MOST_HOLIDAYS, "holidays", "calendar.manyHolidays");
    value(in, text -> Moment.parse(text).filter(it -> it.time().isEmpty()), "calendar.badHoliday")
        .ifPresent(day -> holidays.add(day.date()));
  }

  private static void requireRoom(List<?> items, int most, String name, String messageKey) {
    if (items.size() == most) {
      throw Refusal.of(Refusal.Kind.TOO_LARGE, CALENDAR.child(name), messageKey, most);
    }
  }

  private <T> Optional<T> value(JsonInput in, Function<String, Optional<T>> parse, String faultKey)
      throws IOException {
    String text = in.text();
    Optional<T> value = Optional.ofNullable(text).flatMap(parse);
    if (text != null && value.isEmpty() && !faults.isFull()) {
      faults.add(in.place(), faultKey, Message.clip(text));
    }
    return value;
  }

  static void write(JsonGenerator json, WorkCalendar calendar, boolean withStart)
      throws IOException {
    json.writeStartObject();
    if (withStart) {
      json.writeStringField(START, calendar.start().toString());
    }
    if (calendar.zone().isPresent()) {
      json.writeStringField("zone", calendar.zone().get().getId());
    }
    writeShiftsAndHolidays(json, calendar.shifts(), calendar.holidays());
    json.writeEndObject();
  }

  /** The last two fields of a calendar, each unless it is empty. */
  public static void writeShiftsAndHolidays(
      JsonGenerator json, List<Shift> shifts, Collection<LocalDate> holidays) throws IOException {
    if (!shifts.isEmpty()) {
      json.writeArrayFieldStart("shifts");
      for (Shift shift : shifts) {
        json.writeStartObject();
        Json.writeTexts(json, "days", shift.days().stream().map(CalendarWords::name).toList());
        json.writeStringField("from", shift.from().toString());
        json.writeStringField("to", shift.to().toString());
        json.writeEndObject();
      }
      json.writeEndArray();
    }
    if (!holidays.isEmpty()) {
      List<String> days = holidays.stream().map(LocalDate::toString).toList();
      Json.writeTexts(json, "holidays", days);
    }
  }
}
