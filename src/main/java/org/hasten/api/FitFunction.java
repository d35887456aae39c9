package org.hasten.api;

import io.quarkus.funqy.Funq;
import io.quarkus.vertx.http.runtime.CurrentVertxRequest;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import org.hasten.fit.Estimate;
import org.hasten.fit.Fitter;
import org.hasten.fit.RunLog;
import org.hasten.format.json.FitReader;
import org.hasten.format.json.WarningWriter;
import org.hasten.http.Call;
import org.hasten.model.Limits;

/**
 * The function that takes a log of runs, as JSON or as a table. It reads its body as {@link
 * PlanningFunctions} do.
 */
@Singleton
public final class FitFunction {
  private final CurrentVertxRequest request;
  private final Limits limits;

  FitFunction(CurrentVertxRequest request, Limits limits) {
    this.request = request;
    this.limits = limits;
  }

  @Funq("api/v1/fit")
  public Answer fit() {
    return Answer.of(this::estimates, request, limits);
  }

  Result estimates(Call call) {
    Query query = Query.of(call);
    Format format = query.format(Format.OF_TABLE);
    byte[] body = call.takeBody();
    if (!FitRequest.isTable(body)) {
      RunLog log = FitReader.runLog(body, limits);
      call.countJobs(log.observations().size());
      WarningWriter warnings = WarningWriter.ifAny(query.warningsBesideJson(), call.language());
      return Result.estimates(format, Fitter.fit(log), Optional.empty(), warnings);
    }
    FitRequest read = FitRequest.read(call, body, format, limits);
    call.countJobs(read.table().size());
    List<Estimate> estimates = read.table().fit(read.sharedExponent());
    WarningWriter warnings = WarningWriter.always(read.table().warnings(), call.language());
    return Result.estimates(format, estimates, read.timeUnit(), warnings);
  }
}
