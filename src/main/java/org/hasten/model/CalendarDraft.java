package org.hasten.model;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import org.hasten.text.Message;
import org.jspecify.annotations.Nullable;

/** The calendar of a {@link ProblemDraft}: checks it, and turns the draft's dates into times. */
final class CalendarDraft {
  private static final Place CALENDAR = ProblemList.CALENDAR.place();
  private static final int FIRST_YEAR = 1900;
  private static final int LAST_YEAR = 2999;

  private final Faults faults;
  private final Map<Setting, Moment> ofSettings = new EnumMap<>(Setting.class);
  private final Map<JobField, Map<String, Moment>> ofJobs = new EnumMap<>(JobField.class);
  private final Map<String, Moment> ofMachines = new HashMap<>();
  private boolean isGiven;
  private @Nullable WorkCalendar calendar;
  private @Nullable WorkingTime times;
  private double secondsPerUnit;

  CalendarDraft(Faults faults) {
    this.faults = faults;
  }

  /** Empty for a calendar that was unreadable, and already has its fault. */
  void set(Optional<WorkCalendar> given) {
    isGiven = true;
    calendar = given.orElse(null);
  }

  void set(Setting setting, Optional<Moment> date) {
    date.ifPresentOrElse(it -> ofSettings.put(setting, it), () -> ofSettings.remove(setting));
  }

  boolean isGiven() {
    return isGiven;
  }

  /** Checks the calendar, and puts the time of each setting that is a date among the numbers. */
  void check(String timeUnit, Map<Setting, Double> settings) {
    ofJobs.clear();
    ofMachines.clear();
    times = null;
    if (isGiven && checkUnit(timeUnit) && calendar != null && checkSize(calendar)) {
      times = new WorkingTime(calendar, secondsPerUnit);
    }
    ofSettings.forEach(
        (setting, date) -> settings.put(setting, time(setting, date, setting::place)));
  }

  /** Gives each of a job's dates its time. */
  void resolve(JobDraft job, int position) {
    if (job.dates().isEmpty()) {
      return;
    }
    job.dates()
        .forEach(
            (field, date) -> {
              job.resolve(field, time(field, date, () -> Place.ofJob(position, field.key())));
              ofJobs.computeIfAbsent(field, any -> new HashMap<>()).put(job.name(position), date);
            });
  }

  /** The start time of a machine that has a date for it. */
  double resolve(String machine, Setting start, Moment date, Place place) {
    ofMachines.put(machine, date);
    return time(start, date, () -> place.child(start.key()));
  }

  Optional<Dating> toDating() {
    return Optional.ofNullable(calendar)
        .map(
            it ->
                new Dating(
                    it,
                    secondsPerUnit,
                    Map.copyOf(ofSettings),
                    Map.copyOf(ofJobs),
                    Map.copyOf(ofMachines)));
  }

  /** NaN for a unit that a calendar cannot count in: a day could be one shift or 24 hours. */
  static double secondsIn(String timeUnit) {
    return TimeScale.of(timeUnit)
        .filter(TimeScale::hasOneLength)
        .map(scale -> scale.millis() / 1000.0)
        .orElse(Double.NaN);
  }

  private boolean checkUnit(String unit) {
    secondsPerUnit = secondsIn(unit);
    Place place = Place.ROOT.child(Units.TIME);
    if (Double.isNaN(secondsPerUnit) && !faults.has(place)) {
      faults.add(place, unit.isEmpty() ? "calendar.noUnit" : "calendar.otherUnit", unit);
    }
    return !Double.isNaN(secondsPerUnit);
  }

  private boolean checkSize(WorkCalendar given) {
    int year = given.start().date().getYear();
    if (year < FIRST_YEAR || year > LAST_YEAR) {
      faults.add(CALENDAR.child("start"), "calendar.year", given.start(), FIRST_YEAR, LAST_YEAR);
    } else if (given.shifts().size() > WorkCalendar.MOST_SHIFTS) {
      faults.add(CALENDAR.child("shifts"), "calendar.manyShifts", WorkCalendar.MOST_SHIFTS);
    } else if (given.holidays().size() > WorkCalendar.MOST_HOLIDAYS) {
      faults.add(CALENDAR.child("holidays"), "calendar.manyHolidays", WorkCalendar.MOST_HOLIDAYS);
    } else {
      return true;
    }
    return false;
  }

  /** After a fault it is 0, which brings no second one. */
  private double time(Field field, Moment date, Supplier<Place> place) {
    if (!field.takesDates()) {
      return refuse(place, "calendar.notADate", field.label(), date);
    }
    if (!isGiven) {
      return refuse(place, "calendar.missing", field.label(), date);
    }
    if (times == null || calendar == null) {
      return 0;
    }
    if (date.offset().isPresent() && calendar.clock().isEmpty()) {
      return refuse(place, "calendar.offsetWithoutZone", field.label(), date);
    }
    OptionalDouble time = field.isLatestEnd() ? times.timeBy(date) : times.timeFrom(date);
    if (time.isEmpty()) {
      return refuse(
          place, "calendar.farDate", field.label(), date, WorkCalendar.YEARS, calendar.start());
    }
    if (time.getAsDouble() >= 0 || field.mayBeOverdue()) {
      return time.getAsDouble();
    }
    // A job or a machine that was ready before the start is ready at the start.
    return field.isLatestEnd()
        ? refuse(place, "calendar.pastDeadline", field.label(), date, calendar.start())
        : 0;
  }

  private double refuse(Supplier<Place> place, String messageKey, Object... arguments) {
    if (!faults.isFull()) {
      faults.add(new Fault(place.get(), Message.of(messageKey, arguments)));
    }
    return 0;
  }
}
