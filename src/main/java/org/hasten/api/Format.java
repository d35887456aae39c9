package org.hasten.api;

import java.util.List;
import java.util.Optional;
import org.hasten.format.ics.PlanEvents;
import org.hasten.format.table.PlanTables;
import org.hasten.model.Place;
import org.hasten.model.Problem;
import org.hasten.text.Message;

/** The forms in which a call may ask for its answer. */
enum Format {
  JSON("json", "application/json", "json"),
  CSV("csv", PlanTables.CSV_TYPE, "csv"),
  XLSX("xlsx", PlanTables.XLSX_TYPE, "xlsx"),
  SVG("svg", "image/svg+xml", "svg"),
  XLSX_SCHEDULE("xlsx-schedule", PlanTables.XLSX_TYPE, "xlsx"),
  ICS("ics", PlanEvents.TYPE, "ics");

  static final String PARAMETER = "format";
  static final List<Format> OF_PLAN = List.of(values());

  /** Those of a trade-off's points and of a fit's jobs. */
  static final List<Format> OF_TABLE = List.of(JSON, CSV, XLSX);

  private final String key;
  private final String mediaType;
  private final String extension;

  Format(String key, String mediaType, String extension) {
    this.key = key;
    this.mediaType = mediaType;
    this.extension = extension;
  }

  static Optional<Format> named(String key, List<Format> offered) {
    return offered.stream().filter(format -> format.key.equals(key)).findFirst();
  }

  static Message notAmong(String key, List<Format> offered) {
    return Message.of(
        "table.unknownFormat", Message.clip(key), offered.stream().map(Format::key).toList());
  }

  /** Refuses, before any search, a problem whose plan cannot be written in this format. */
  void requireFitFor(Problem problem) {
    if (this == ICS) {
      PlanEvents.requireCalendar(problem, Place.ROOT.child(PARAMETER));
    }
  }

  String key() {
    return key;
  }

  String mediaType() {
    return mediaType;
  }

  String fileName(String stem) {
    return stem + '.' + extension;
  }
}
