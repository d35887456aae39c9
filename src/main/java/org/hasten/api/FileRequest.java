package org.hasten.api;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.hasten.format.json.CalendarJson;
import org.hasten.format.table.JobTable;
import org.hasten.format.table.TextSettings;
import org.hasten.format.table.header.ColumnChoice;
import org.hasten.format.table.jobs.ShopColumns;
import org.hasten.http.Call;
import org.hasten.model.Limits;
import org.hasten.model.Option;
import org.hasten.model.Problem;
import org.hasten.model.ProblemList;

/** What a call to {@link FileRoute} asks for, from its query and its body. */
record FileRequest(JobTable table, Problem problem, Format format) {
  /** A call that has any of these wants its table's columns for the shop to be read. */
  private static final List<String> ASKING_FOR_SHOP =
      List.of(
          Option.MINIMIZE.key(),
          ProblemList.MACHINES.key(),
          Option.MEET_DUE_TIMES.key(),
          ColumnChoice.NAME,
          ProblemList.CALENDAR.key(),
          CalendarJson.START);

  private static final List<String> NAMES =
      Stream.of(
              TextSettings.NAMES,
              List.of(CalendarJson.START, Format.PARAMETER),
              TableParameters.NAMES)
          .flatMap(List::stream)
          .toList();

  static FileRequest read(Call call, Limits limits) {
    TableCall parameters = new TableCall(call, call.takeBody(), NAMES);
    String key = parameters.take(Format.PARAMETER).orElse(Format.JSON.key());
    Optional<Format> format = Format.named(key, Format.OF_PLAN);
    if (format.isEmpty()) {
      parameters.fault(Format.PARAMETER, Format.notAmong(key, Format.OF_PLAN));
    }
    ShopColumns shop =
        ASKING_FOR_SHOP.stream().anyMatch(parameters.values()::containsKey)
            ? ShopColumns.ALWAYS
            : ShopColumns.IF_MARKED;
    JobTable table =
        parameters.read(
            file -> JobTable.read(file, TableParameters.take(parameters.values()), shop, limits));
    Problem problem = table.toProblem(parameters.values(), parameters.faults());
    return new FileRequest(table, problem, format.orElseThrow());
  }
}
