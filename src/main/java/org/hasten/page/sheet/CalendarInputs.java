package org.hasten.page.sheet;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hasten.format.json.CalendarJson;
import org.hasten.format.json.CalendarWords;
import org.hasten.model.Fault;
import org.hasten.model.Moment;
import org.hasten.model.Place;
import org.hasten.model.ProblemDraft;
import org.hasten.model.ProblemList;
import org.hasten.model.Shift;
import org.hasten.model.WorkCalendar;
import org.hasten.text.Message;

/** A calendar in the form: its start, shifts, holidays and zone, or JSON for more shifts. */
final class CalendarInputs {
  static final String START = CalendarJson.START;
  static final String HOLIDAYS = "holidays";
  static final String ZONE = "zone";
  static final String JSON = ProblemList.CALENDAR.key();
  static final int SHIFTS = 6;

  /** The value of a weekday's box while it is ticked. */
  static final String TICKED = "on";

  /** The comma in "Jan 6, 2027" is a part of the date. */
  private static final Pattern BETWEEN_DAYS =
      Pattern.compile("[;\\r\\n\\t、，；]|,(?! *+\\d{4} *+(?:[,;\\r\\n]|$))");

  private CalendarInputs() {}

  /** The name of a shift's input, with shifts counted from 1. */
  static String name(int shift, String part) {
    return "shift" + shift + '-' + part;
  }

  static String name(int shift, DayOfWeek day) {
    return name(shift, CalendarWords.name(day));
  }

  static List<String> names(int shift) {
    return Stream.concat(
            Stream.of(DayOfWeek.values()).map(day -> name(shift, day)),
            Stream.of(name(shift, "from"), name(shift, "to")))
        .toList();
  }

  /** The inputs that the JSON stands in for. */
  private static Stream<String> parts() {
    return Stream.concat(
        Stream.of(HOLIDAYS, ZONE),
        IntStream.rangeClosed(1, SHIFTS).boxed().flatMap(shift -> names(shift).stream()));
  }

  /** All these inputs for a calendar in JSON. A faulty one stays as it is. */
  static Map<String, String> spread(String json) {
    Map<String, String> inputs = new HashMap<>();
    parts().forEach(name -> inputs.put(name, ""));
    WorkCalendar calendar = CalendarJson.parse(json).orElse(null);
    if (calendar == null) {
      inputs.put(JSON, json);
      return inputs;
    }
    inputs.put(START, TypedDates.write(calendar.start()));
    List<Shift> shifts = calendar.shifts();
    if (shifts.size() > SHIFTS) {
      inputs.put(JSON, CalendarJson.textWithoutStart(calendar));
      return inputs;
    }
    inputs.put(JSON, "");
    inputs.put(ZONE, calendar.zone().map(ZoneId::getId).orElse(""));
    List<String> holidays = calendar.holidays().stream().map(LocalDate::toString).toList();
    inputs.put(HOLIDAYS, String.join(", ", holidays));
    for (int row = 1; row <= shifts.size(); row++) {
      Shift shift = shifts.get(row - 1);
      for (DayOfWeek day : shift.days()) {
        inputs.put(name(row, day), TICKED);
      }
      inputs.put(name(row, "from"), shift.from().toString());
      inputs.put(name(row, "to"), shift.to().toString());
    }
    return inputs;
  }

  static List<String> holidays(Sheet sheet) {
    return BETWEEN_DAYS
        .splitAsStream(sheet.setting(HOLIDAYS))
        .map(String::strip)
        .filter(day -> !day.isEmpty())
        .limit(WorkCalendar.MOST_HOLIDAYS + 1L)
        .toList();
  }

  /** Dates with no calendar are one mistake, at the start, and not one in each of their cells. */
  static void read(Sheet sheet, TypedDates dates, ProblemDraft draft) {
    Optional<String> json = Optional.of(sheet.setting(JSON)).filter(text -> !text.isBlank());
    boolean hasParts = parts().anyMatch(name -> !sheet.setting(name).isBlank());
    String typed = sheet.setting(START);
    if (json.isPresent() && hasParts) {
      refuse(JSON, Message.of("sheet.calendar.twice"), draft);
    } else if (!typed.isBlank()) {
      dates
          .read(typed, why -> refuse(START, why, draft))
          .ifPresent(start -> begin(start, json, sheet, dates, draft));
    } else if (json.isPresent()) {
      CalendarJson.apply(json, Optional.empty(), draft);
    } else if (hasParts || dates.areUsed()) {
      refuse(START, Message.of(hasParts ? "calendar.noStart" : "calendar.start.needed"), draft);
    }
  }

  private static void begin(
      Moment start, Optional<String> json, Sheet sheet, TypedDates dates, ProblemDraft draft) {
    Optional<Moment> earlier = dates.earlierRelease();
    if (earlier.isPresent() && sheet.setting(Sheet.START_TIME.key()).isBlank()) {
      draft.set(Sheet.START_TIME, start);
    }
    Moment first = earlier.orElse(start);
    if (json.isPresent()) {
      CalendarJson.apply(json, Optional.of(first.toString()), draft);
      return;
    }
    Map<String, Message> faults = new LinkedHashMap<>();
    List<Shift> shifts = new ArrayList<>();
    for (int row = 1; row <= SHIFTS; row++) {
      shift(sheet, row, faults).ifPresent(shifts::add);
    }
    List<LocalDate> holidays = new ArrayList<>();
    holidays(sheet).forEach(text -> holiday(text, dates, faults).ifPresent(holidays::add));
    draft.calendar(new WorkCalendar(first, zone(sheet, faults), shifts, holidays));
    faults.forEach((name, why) -> refuse(name, why, draft));
  }

  private static Optional<Shift> shift(Sheet sheet, int row, Map<String, Message> faults) {
    if (names(row).stream().allMatch(name -> sheet.setting(name).isBlank())) {
      return Optional.empty();
    }
    Set<DayOfWeek> days = EnumSet.allOf(DayOfWeek.class);
    days.removeIf(day -> sheet.setting(name(row, day)).isBlank());
    if (days.isEmpty()) {
      faults.put(name(row, "from"), Message.of("sheet.shift.noDays"));
      return Optional.empty();
    }
    return time(sheet, name(row, "from"), faults)
        .flatMap(from -> time(sheet, name(row, "to"), faults).map(to -> new Shift(days, from, to)));
  }

  private static Optional<LocalTime> time(Sheet sheet, String name, Map<String, Message> faults) {
    String text = sheet.setting(name).strip();
    Optional<LocalTime> time = CalendarWords.time(text);
    if (time.isEmpty()) {
      String key = text.isEmpty() ? "sheet.shift.noTime" : "calendar.badTime";
      faults.put(name, Message.of(key, Message.clip(text)));
    }
    return time;
  }

  private static Optional<LocalDate> holiday(
      String text, TypedDates dates, Map<String, Message> faults) {
    Optional<Moment> date = dates.read(text, why -> faults.putIfAbsent(HOLIDAYS, why));
    if (date.flatMap(Moment::time).isPresent()) {
      faults.putIfAbsent(HOLIDAYS, Message.of("calendar.badHoliday", Message.clip(text)));
    }
    return date.map(Moment::date);
  }

  private static Optional<ZoneId> zone(Sheet sheet, Map<String, Message> faults) {
    String name = sheet.setting(ZONE).strip();
    Optional<ZoneId> zone = name.isEmpty() ? Optional.empty() : CalendarWords.zone(name);
    if (zone.isEmpty() && !name.isEmpty()) {
      String shown = Message.clip(name);
      faults.put(ZONE, Message.of("calendar.badZone", shown, CalendarWords.likelyZone(shown)));
    }
    return zone;
  }

  /** The input for a fault outside the jobs. One in the calendar may be in any of several. */
  static String inputAt(Place place, Sheet sheet) {
    Place calendar = ProblemList.CALENDAR.place();
    if (!place.isWithin(calendar)) {
      return place.path().stream().findFirst().map(Object::toString).orElse("");
    }
    if (!place.equals(calendar.child(START)) && !sheet.setting(JSON).isBlank()) {
      return JSON;
    }
    return place.isWithin(calendar.child(HOLIDAYS)) ? HOLIDAYS : START;
  }

  private static void refuse(String input, Message why, ProblemDraft draft) {
    draft.faults().add(new Fault(Place.ROOT.child(input), why));
    draft.unreadableCalendar();
  }
}
