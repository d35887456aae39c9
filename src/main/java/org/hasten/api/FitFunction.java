package org.hasten.api;

import io.quarkus.funqy.Funq;
import io.quarkus.vertx.http.runtime.CurrentVertxRequest;
import jakarta.inject.Singleton;
import org.hasten.fit.Fitter;
import org.hasten.fit.RunLog;
import org.hasten.format.json.FitReader;
import org.hasten.format.json.FitWriter;
import org.hasten.http.Call;
import org.hasten.model.Limits;

/** The function that takes a log of runs. It reads its body as {@link PlanningFunctions} do. */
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
    Call call = new Call(request.getCurrent());
    RunLog log = FitReader.runLog(call.takeBody(), limits);
    call.countJobs(log.observations().size());
    return Answer.of(FitWriter.estimates(Fitter.fit(log), call.language()), call, limits);
  }
}
