package org.hasten.model;

import java.util.List;
import java.util.Locale;
import org.hasten.text.Message;

/**
 * What is wrong, for a program to act on. Faults that call for the same action share a code. Each
 * constant lists the keys of its messages, so a code holds in any language and any wording. A
 * release may add codes.
 */
public enum ErrorCode {
  MALFORMED_REQUEST("http.badRequest", "http.badForm", "http.jsonForPage"),
  MALFORMED_ADDRESS("http.badAddress"),
  EMPTY_BODY("json.empty", "table.empty", "table.noFile"),
  MALFORMED_JSON("json.malformed", "json.cutOff", "json.trailing"),
  MALFORMED_FILE(
      "table.damaged",
      "table.unclosedQuote",
      "table.textAfterQuote",
      "table.oneLine",
      "link.damaged"),
  UNSUPPORTED_FILE(
      "table.oldExcel",
      "table.password",
      "table.json",
      "table.otherKind",
      "table.newerFormat",
      "link.version"),
  WRONG_ENCODING("json.encoding", "json.wide", "table.mixedEncoding"),
  MISSING_KEY("access.noKey", "access.noGatewayKey", "access.metricsToken"),
  INVALID_KEY("access.wrongKey"),
  NOT_FOUND("http.notFound", "page.notFound"),
  METHOD_NOT_ALLOWED("http.wrongMethod"),
  SLOW_BODY("http.slowBody"),
  REQUEST_TOO_LARGE(
      "http.largeBody",
      "http.longAddress",
      "http.largeHeaders",
      "http.manyFields",
      "json.pastLimit",
      "table.manyLines",
      "table.wideRow",
      "table.longRow",
      "table.muchText",
      "table.unpacks",
      "link.large",
      "sheet.muchText",
      "estimate.largeFiles",
      "estimate.longLog"),
  TOO_MANY_ITEMS(
      "problem.manyJobs",
      "http.largeShop",
      "problem.manyLinks",
      "problem.manyEligible",
      "problem.manyChangeovers",
      "calendar.manyShifts",
      "calendar.manyHolidays",
      "fit.manyRuns",
      "table.manyRows",
      "workbook.manyMachines",
      "sheet.manyJobs",
      "estimate.manyFiles"),
  TEXT_TOO_LONG(
      "problem.longId",
      "problem.longUnit",
      "problem.longFamily",
      "problem.longNote",
      "runs.longUnit"),
  ANSWER_TOO_LARGE("http.largeAnswer", "table.longHeader"),
  UNKNOWN_FIELD(
      "json.misspelt",
      "json.unknown",
      "table.unknownSetting",
      "table.misspeltSetting",
      "workbook.unknownRow"),
  MISSING_FIELD(
      "problem.noJobs",
      "problem.noGoal",
      "problem.noDueTimes",
      "problem.noWork",
      "problem.noAllocation",
      "problem.noMachineId",
      "problem.oneMachine",
      "problem.changeoverLacks",
      "json.noMachines",
      "calendar.missing",
      "calendar.noUnit",
      "calendar.noStart",
      "calendar.noDays",
      "calendar.shiftLacks",
      "calendar.noEvents",
      "calendar.start.needed",
      "calendar.offsetWithoutZone",
      "fit.noRuns",
      "fit.noJob",
      "fit.missing",
      "workbook.pairLacks",
      "workbook.noFamily",
      "workbook.noStart"),
  DUPLICATE(
      "json.repeated",
      "problem.repeatedId",
      "problem.takenId",
      "problem.repeatedMachine",
      "problem.machineTwice",
      "problem.repeatedChangeover",
      "table.repeatedSetting",
      "table.choice.twice",
      "workbook.twice"),
  WRONG_TYPE(
      "json.wrongType",
      "json.null",
      "json.listInText",
      "calendar.notADate",
      "table.notNumber",
      "table.date",
      "table.typedClock",
      "table.typedDate",
      "table.dateAsId",
      "table.settingNumber",
      "table.settingFlag",
      "table.notTime",
      "table.notMoment",
      "table.notPriority"),
  OUT_OF_RANGE(
      "problem.range",
      "problem.jobRange",
      "problem.budgetCount",
      "problem.longSearch",
      "problem.neverEnds",
      "problem.belowNoTime",
      "problem.belowMinimum",
      "problem.aboveMaximum",
      "problem.notWhole",
      "problem.machineCount",
      "problem.machineStart",
      "problem.changeoverRange",
      "json.beyondDouble",
      "calendar.year",
      "calendar.farDate",
      "calendar.pastDeadline",
      "fit.range",
      "table.beyondDouble"),
  INVALID_DATE(
      "calendar.badDate",
      "calendar.badStart",
      "calendar.badTime",
      "calendar.badHoliday",
      "calendar.badSetting",
      "calendar.cell.unreadable",
      "calendar.cell.onlyDayFirst",
      "calendar.cell.onlyMonthFirst",
      "runs.otherForm",
      "workbook.backwards",
      "workbook.notHoliday"),
  INVALID_VALUE(
      "problem.unknownMeasure",
      "problem.unknownRule",
      "calendar.badZone",
      "calendar.badDay",
      "calendar.badOrder",
      "table.unknownFormat",
      "table.errorCell",
      "table.unsaved",
      "table.merged",
      "table.choice.form",
      "table.choice.noField",
      "table.choice.headerRow",
      "table.choice.rows",
      "workbook.break",
      "workbook.notShift"),
  CONFLICTING_FIELDS(
      "problem.twoGoals",
      "problem.goalInProposal",
      "problem.goalInTradeoff",
      "problem.twoObjectives",
      "problem.notPlain",
      "problem.enteredEarly",
      "problem.twoLaws",
      "problem.minAboveMax",
      "problem.noWholeStep",
      "solver.shareCount",
      "table.choice.rowTwice",
      "runs.formatInForm"),
  UNKNOWN_REFERENCE(
      "problem.unknownMachine",
      "problem.unknownPredecessor",
      "table.unknownLink",
      "table.noSuchSheet",
      "table.noSheets",
      "table.choice.noHeading",
      "table.choice.noHeaderRow"),
  PRECEDENCE_CYCLE("problem.cycle"),
  UNSUPPORTED_LINK("table.linkType", "table.linkDetail", "table.linkLag"),
  MISSING_COLUMN(
      "table.noHeader", "table.missingColumn", "table.noWorkColumn", "table.twoRows", "runs.limit"),
  AMBIGUOUS_COLUMN("table.repeatedColumn", "table.nearColumn", "table.choice.sameHeading"),
  AMBIGUOUS_ROW("table.doubtfulTotal", "table.totalOrJob"),
  AMBIGUOUS_VALUE(
      "table.ambiguous",
      "table.twoMarks",
      "table.extraCell",
      "table.splitNumber",
      "calendar.cell.ambiguous",
      "calendar.cell.twoOrders",
      "workbook.clockAlone"),
  UNIT_MISMATCH(
      "calendar.otherUnit",
      "table.mixedUnits",
      "table.mixedDays",
      "table.dayLength",
      "table.unknownTimeUnit",
      "table.notTimeUnit",
      "table.noUnit",
      "table.dayAndHours",
      "workbook.needsUnit",
      "workbook.dayLength"),
  TOO_FEW_RUNS("fit.oneLevel", "fit.fewRuns", "runs.noneComplete"),
  BUDGET_TOO_SMALL("solver.budgetAtLeast", "solver.budgetAbove", "solver.budgetInSteps"),
  DEADLINE_UNREACHABLE(
      "solver.deadline",
      "solver.deadlineInOrder",
      "solver.shop.deadline",
      "solver.shop.deadlineInOrder"),
  DUE_TIMES_UNREACHABLE("solver.shop.dueTimes", "solver.shop.dueTimesInOrder"),
  NO_PLAN_FOUND(
      "solver.deadlineNotFound", "solver.shop.deadlineNotFound", "solver.shop.dueTimesNotFound"),
  RESULT_OUT_OF_RANGE(
      "solver.makespanRange", "solver.range", "fit.beyondDouble", "calendar.longPlan"),
  INTERNAL_ERROR("http.broken"),
  BUSY("http.busy");

  private static final CodeIndex<ErrorCode> INDEX =
      new CodeIndex<>(values(), ErrorCode::messageKeys);

  @SuppressWarnings("ImmutableEnumChecker") // It comes from List.of.
  private final List<String> messageKeys;

  ErrorCode(String... messageKeys) {
    this.messageKeys = List.of(messageKeys);
  }

  /** The code as the API writes it, such as {@code unknown-field}. */
  public String key() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  List<String> messageKeys() {
    return messageKeys;
  }

  /** A message that no code lists, as a page's own may be, has the plainest code of its kind. */
  static ErrorCode of(Message message, Refusal.Kind kind) {
    return INDEX
        .find(message)
        .orElseGet(
            () ->
                switch (kind) {
                  case UNREADABLE -> MALFORMED_REQUEST;
                  case UNAUTHORIZED -> MISSING_KEY;
                  case FORBIDDEN -> INVALID_KEY;
                  case NOT_FOUND -> NOT_FOUND;
                  case WRONG_METHOD -> METHOD_NOT_ALLOWED;
                  case TOO_SLOW -> SLOW_BODY;
                  case TOO_LARGE, LONG_ADDRESS, LARGE_HEADERS -> REQUEST_TOO_LARGE;
                  case INVALID -> INVALID_VALUE;
                  case BROKEN -> INTERNAL_ERROR;
                  case BUSY -> BUSY;
                });
  }
}
