package org.hasten.model;

import java.util.List;
import java.util.Locale;
import org.hasten.text.Message;

/** What a warning is about, for a program to act on, as {@link ErrorCode} is for a fault. */
@Internal
public enum WarningCode {
  UNKNOWN_PARAMETER("http.unknownParameter", "http.misspeltParameter"),
  SIMILAR_NAMES("json.similarFamilies", "table.similarNames"),
  EARLY_RELEASE("calendar.earlyRelease"),
  COLUMN_IGNORED(
      "table.ignoredColumn",
      "table.unaskedColumn",
      "table.noHeading",
      "table.unreadLinks",
      "table.noLinks",
      "table.splitList",
      "runs.limitIgnored",
      "runs.startsUnused"),
  COLUMN_GUESSED(
      "table.readAs",
      "table.unitsColumn",
      "table.twoRows",
      "table.otherIds",
      "table.linksByNumber",
      "table.priorityRanks",
      "table.priorityWords",
      "table.perPiece",
      "table.enteredOrder",
      "runs.constant",
      "runs.fromEnds",
      "runs.fromFirst",
      "runs.onlyIds",
      "runs.tags"),
  ROW_SKIPPED(
      "table.skippedRow",
      "table.unitsRow",
      "table.totalsRow",
      "table.numbersAbove",
      "table.nextTable",
      "table.summaryRow",
      "table.groupSum",
      "runs.step",
      "runs.incomplete"),
  ROW_DOUBTFUL(
      "table.maybeTotal",
      "table.namedTotal",
      "table.maybeSummary",
      "table.maybeGroupSum",
      "table.noLevel",
      "table.hiddenRow",
      "table.settingBelow",
      "runs.unknownStatus"),
  SHEET_IGNORED(
      "table.otherSheet", "workbook.unaskedSheet", "workbook.unknownSheet", "workbook.passedOver"),
  SETTING_IGNORED("table.unaskedSetting", "table.settingAbove", "workbook.ignoredCell"),
  LINK_DROPPED("table.linkDropped", "table.skippedLinks"),
  VALUE_GUESSED(
      "table.maybeSplit",
      "table.hoursFirst",
      "table.minutesFirst",
      "table.team",
      "calendar.cell.shortYear",
      "calendar.cell.midnight",
      "calendar.cell.unformatted",
      "workbook.shortYear",
      "workbook.morning"),
  DEFAULT_USED(
      "table.noId",
      "table.noDeterioration",
      "table.noDue",
      "table.lostSettings",
      "workbook.everyDay",
      "fit.someStarts"),
  UNIT_CONVERTED("table.scaled", "table.converted", "table.daysOf24"),
  UNIT_ASSUMED(
      "table.twoUnits", "runs.unitAssumed", "workbook.unitNotKnown", "workbook.settingUnit"),
  ENCODING_GUESSED("table.guessedEncoding"),
  JOB_LEFT_OUT("runs.jobLeftOut"),
  POOR_FIT("fit.poor", "fit.runsDisagree"),
  OUTLIER("fit.outlier", "fit.outliers", "fit.outlierAlone"),
  MORE_RUNS_NEEDED("fit.onlyLevel", "fit.narrow", "fit.twoLevels", "fit.noSpareRun"),
  UNRELIABLE_STARTS("fit.sameStart", "fit.startFollowsResource", "fit.unixStarts"),
  OTHER;

  private static final CodeIndex<WarningCode> INDEX =
      new CodeIndex<>(values(), WarningCode::messageKeys);

  @SuppressWarnings("ImmutableEnumChecker") // It comes from List.of.
  private final List<String> messageKeys;

  WarningCode(String... messageKeys) {
    this.messageKeys = List.of(messageKeys);
  }

  /** The code of each, as the API writes it. */
  public static List<String> keysOf(List<Message> warnings) {
    return warnings.stream().map(warning -> INDEX.find(warning).orElse(OTHER).key()).toList();
  }

  /** The code as the API writes it, such as {@code column-ignored}. */
  public String key() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  List<String> messageKeys() {
    return messageKeys;
  }
}
