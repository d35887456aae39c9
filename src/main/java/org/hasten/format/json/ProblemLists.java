package org.hasten.format.json;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.hasten.model.Changeover;
import org.hasten.model.Faults;
import org.hasten.model.Internal;
import org.hasten.model.Machine;
import org.hasten.model.MachineDraft;
import org.hasten.model.Moment;
import org.hasten.model.Problem;
import org.hasten.model.ProblemDraft;
import org.hasten.model.ProblemList;
import org.hasten.model.Refusal;
import org.hasten.model.Setting;
import org.hasten.text.Message;

/** Reads and writes each {@link ProblemList}: in a request, or as the text of a query or a cell. */
@Internal
public final class ProblemLists {
  public static final String MACHINE_START = "startTime";

  static final List<String> MACHINE_FIELDS = List.of("id", MACHINE_START, "family");
  static final List<String> CHANGEOVER_FIELDS = List.of("from", "to", "time");

  private ProblemLists() {}

  /** The list as JSON on one line. */
  public static String text(ProblemList list, Problem problem) {
    return Json.text(writer(list, problem));
  }

  /** The same for machines that have only these ids. */
  public static String machinesText(Collection<String> ids) {
    List<Machine> machines = ids.stream().map(id -> new Machine(id, 0, "")).toList();
    return Json.text(json -> writeMachines(json, machines, 0, any -> Optional.empty()));
  }

  /** Reads such a text. What is wrong with it becomes a fault of the draft. */
  public static void apply(ProblemList list, String text, ProblemDraft draft) {
    if (list == ProblemList.CALENDAR) {
      CalendarJson.apply(Optional.of(text), Optional.empty(), draft);
    } else {
      readText(list, text, draft.faults(), reader(list, draft));
    }
  }

  static void readText(ProblemList list, String text, Faults faults, Json.Reader reader) {
    try {
      Json.read(text.getBytes(UTF_8), list.place(), faults, reader);
    } catch (Refusal refusal) {
      if (refusal.kind() != Refusal.Kind.UNREADABLE) {
        throw refusal;
      }
      Message form = Message.of("json.form." + list.key());
      faults.add(list.place(), "json.listInText", Message.clip(text), form);
    }
  }

  static Json.Reader reader(ProblemList list, ProblemDraft draft) {
    return switch (list) {
      case MACHINES -> in -> readMachines(in, draft);
      case CHANGEOVERS -> in -> in.list(() -> readChangeover(in, draft));
      case CALENDAR -> in -> CalendarJson.read(in, draft);
    };
  }

  static Json.Document writer(ProblemList list, Problem problem) {
    return switch (list) {
      case MACHINES ->
          json -> writeMachines(json, problem.machines(), problem.startTime(), problem::dateOf);
      case CHANGEOVERS -> json -> writeChangeovers(json, problem);
      case CALENDAR -> json -> CalendarJson.write(json, problem.calendar().orElseThrow(), true);
    };
  }

  private static void readMachines(JsonInput in, ProblemDraft draft) throws IOException {
    if (in.isNumber()) {
      draft.machineCount(in.number());
    } else if (in.isList()) {
      draft.machines(List.of()); // So that an empty list is refused, and not taken for no list.
      in.list(() -> readMachine(in, draft));
    } else {
      in.rejectKind("json.form.machines");
    }
  }

  private static void readMachine(JsonInput in, ProblemDraft draft) throws IOException {
    MachineDraft machine = new MachineDraft();
    in.object(
        MACHINE_FIELDS,
        name -> {
          switch (name) {
            case "id" -> machine.id(text(in));
            case "family" -> machine.family(text(in));
            default -> in.numberOrDate(Setting.START_TIME, machine::startTime, machine::startTime);
          }
        });
    draft.machine(machine);
  }

  private static void readChangeover(JsonInput in, ProblemDraft draft) throws IOException {
    String[] families = {"", ""};
    double[] time = {Double.NaN};
    in.object(
        CHANGEOVER_FIELDS,
        name -> {
          switch (name) {
            case "from" -> families[0] = text(in);
            case "to" -> families[1] = text(in);
            default -> time[0] = in.number();
          }
        });
    draft.changeover(families[0], families[1], time[0]);
  }

  private static String text(JsonInput in) throws IOException {
    return Objects.requireNonNullElse(in.text(), "");
  }

  /** A start that is the problem's is left out, so that the machine follows when that changes. */
  private static void writeMachines(
      JsonGenerator json,
      List<Machine> machines,
      double start,
      Function<Machine, Optional<Moment>> dates)
      throws IOException {
    if (machines.stream().map(dates).allMatch(Optional::isEmpty)
        && IntStream.range(0, machines.size())
            .allMatch(i -> machines.get(i).equals(new Machine(Machine.idAt(i), start, "")))) {
      json.writeNumber(machines.size());
      return;
    }
    json.writeStartArray();
    for (Machine machine : machines) {
      json.writeStartObject();
      json.writeStringField("id", machine.id());
      Optional<Moment> date = dates.apply(machine);
      if (machine.startTime() != start || date.isPresent()) {
        ProblemWriter.writeValue(json, Setting.START_TIME, machine.startTime(), date);
      }
      if (!machine.family().isEmpty()) {
        json.writeStringField("family", machine.family());
      }
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private static void writeChangeovers(JsonGenerator json, Problem problem) throws IOException {
    json.writeStartArray();
    for (Changeover changeover : problem.changeovers()) {
      json.writeStartObject();
      json.writeStringField("from", changeover.from());
      json.writeStringField("to", changeover.to());
      ProblemWriter.writeNumber(json, "time", changeover.time());
      json.writeEndObject();
    }
    json.writeEndArray();
  }
}
