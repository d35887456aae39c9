package org.hasten.format.json;

import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import org.hasten.fit.Observation;
import org.hasten.fit.RunLog;
import org.hasten.fit.RunLogDraft;
import org.hasten.model.Limits;
import org.hasten.model.Place;

/** Reads a log of runs. */
public final class FitReader {
  static final List<String> FIELDS = List.of("observations", "sharedExponent");
  static final List<String> RUN_FIELDS = List.of("job", "resource", "duration", "start");

  private FitReader() {}

  /** Throws a refusal or succeeds. */
  public static RunLog runLog(byte[] body, Limits limits) {
    RunLogDraft draft = new RunLogDraft(limits);
    Json.read(body, draft.faults(), in -> in.object(FIELDS, name -> readField(in, name, draft)));
    if (draft.faults().has(Place.ROOT)) {
      draft.faults().refuseIfAny();
    }
    return draft.toRunLog();
  }

  private static void readField(JsonInput in, String name, RunLogDraft draft) throws IOException {
    if (name.equals("observations")) {
      in.list(() -> draft.add(new Run().read(in)));
    } else {
      draft.sharedExponent(in.flag());
    }
  }

  /** A run whose fields are still coming in. */
  private static final class Run {
    private String job = "";
    private double resource = Double.NaN;
    private double duration = Double.NaN;
    private OptionalDouble start = OptionalDouble.empty();

    Observation read(JsonInput in) throws IOException {
      in.object(
          RUN_FIELDS,
          name -> {
            switch (name) {
              case "job" -> job = Objects.requireNonNullElse(in.text(), "");
              case "resource" -> resource = in.number();
              case "duration" -> duration = in.number();
              default -> start = OptionalDouble.of(in.number());
            }
          });
      return new Observation(job, resource, duration, start);
    }
  }
}
