package org.hasten.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.hasten.text.Message;
import org.hasten.text.Spelling;

/** The machines and changeovers of a {@link ProblemDraft}, and the rules that they must keep. */
final class ShopDraft {
  private static final Place MACHINES = ProblemList.MACHINES.place();
  private static final Place CHANGEOVERS = ProblemList.CHANGEOVERS.place();

  private final Faults faults;
  private final List<MachineDraft> machines = new ArrayList<>();
  private final List<Changeover> changeovers = new ArrayList<>();
  private boolean namesMachines;

  /** How many machines were asked for. Of too many, only the first are kept. */
  private double count;

  ShopDraft(Faults faults) {
    this.faults = faults;
  }

  /** Replaces the machines by so many, named M1, M2 and so on. */
  void count(double wanted) {
    machines.clear();
    namesMachines = true;
    count = wanted;
    for (int i = 0; i < Math.min(wanted, ProblemDraft.MOST_MACHINES); i++) {
      machines.add(new MachineDraft().id(Machine.idAt(i)));
    }
  }

  void add(MachineDraft machine) {
    namesMachines = true;
    if (++count <= ProblemDraft.MOST_MACHINES) {
      machines.add(machine);
    }
  }

  void add(Changeover changeover) {
    if (changeovers.size() == ProblemDraft.MOST_CHANGEOVERS) {
      throw Refusal.of(
          Refusal.Kind.TOO_LARGE, CHANGEOVERS, "problem.manyChangeovers", changeovers.size());
    }
    changeovers.add(changeover);
  }

  List<String> machineIds() {
    return machines(0).stream().map(Machine::id).toList();
  }

  /** The shop, which is sound only if this adds no fault. */
  Shop check(JobColumns jobs, double startTime, CalendarDraft calendar) {
    for (int i = 0; i < machines.size(); i++) {
      machines.get(i).resolve(calendar, MACHINES.child(i));
    }
    boolean isCount = count >= 1 && count <= ProblemDraft.MOST_MACHINES && count % 1 == 0;
    if (namesMachines && !isCount && !faults.has(MACHINES)) {
      faults.add(MACHINES, "problem.machineCount", count, ProblemDraft.MOST_MACHINES);
    }
    List<Machine> checked = machines(startTime);
    Map<String, Integer> positions = new LinkedHashMap<>();
    for (int i = 0; i < checked.size(); i++) {
      checkMachine(checked.get(i), i, positions);
    }
    // Against a list that is itself wrong, every job that names a machine could seem wrong too.
    if (!faults.hasWithin(MACHINES)) {
      for (int job = 0; job < jobs.size() && !faults.isFull(); job++) {
        if (!jobs.texts(job).machines().isEmpty()) {
          checkEligible(jobs.get(job), job, positions.keySet());
        }
      }
    }
    Map<List<String>, Integer> pairs = new HashMap<>();
    for (int i = 0; i < changeovers.size() && !faults.isFull(); i++) {
      checkChangeover(changeovers.get(i), i, pairs);
    }
    return new Shop(checked, namesMachines, List.copyOf(changeovers));
  }

  private List<Machine> machines(double startTime) {
    return machines.isEmpty()
        ? List.of(new Machine(Machine.idAt(0), startTime, ""))
        : machines.stream().map(machine -> machine.toMachine(startTime)).toList();
  }

  private void checkMachine(Machine machine, int position, Map<String, Integer> positions) {
    Place place = MACHINES.child(position);
    String name = Message.clip(machine.id());
    JobCheck.requireShort(machine.id(), () -> place.child("id"), "problem.longId");
    JobCheck.requireShort(machine.family(), () -> place.child("family"), "problem.longFamily");
    Integer first = positions.putIfAbsent(machine.id(), position);
    if (machine.id().isEmpty()) {
      addOnce(place, "id", "problem.noMachineId", position + 1);
    } else if (first != null) {
      addOnce(place, "id", "problem.repeatedMachine", name, first + 1, position + 1);
    }
    Setting start = Setting.START_TIME;
    if (!start.allows(machine.startTime())) {
      addOnce(place, start.key(), "problem.machineStart", name, machine.startTime(), start.range());
    }
  }

  private void checkEligible(Job job, int position, Set<String> known) {
    Set<String> seen = new HashSet<>();
    for (int i = 0; i < job.machines().size() && !faults.isFull(); i++) {
      String id = job.machines().get(i);
      if (known.contains(id) && seen.add(id)) {
        continue;
      }
      Place place = Place.ofJob(position, JobList.MACHINES.key()).child(i);
      String name = Message.clip(job.id());
      if (known.contains(id)) {
        faults.add(place, "problem.machineTwice", name, Message.clip(id));
      } else {
        faults.add(place, "problem.unknownMachine", name, Message.clip(id), remedy(id, known));
      }
    }
  }

  private Message remedy(String unknown, Set<String> known) {
    if (!namesMachines) {
      return Message.of("problem.listMachines");
    }
    String nearest = Spelling.nearest(unknown, known).orElse(known.iterator().next());
    return Message.of("problem.nearestId", Message.clip(nearest));
  }

  private void checkChangeover(Changeover it, int position, Map<List<String>, Integer> pairs) {
    Place place = CHANGEOVERS.child(position);
    checkFamily(it.from(), place, "from", position);
    checkFamily(it.to(), place, "to", position);
    Setting time = Setting.CHANGEOVER_TIME;
    if (Double.isNaN(it.time())) {
      addOnce(place, "time", "problem.changeoverLacks", position + 1, "time");
    } else if (!time.allows(it.time())) {
      addOnce(place, "time", "problem.changeoverRange", position + 1, it.time(), time.range());
    }
    Integer first = pairs.putIfAbsent(List.of(it.from(), it.to()), position);
    if (first != null && !it.from().isEmpty() && !it.to().isEmpty()) {
      faults.add(
          place,
          "problem.repeatedChangeover",
          Message.clip(it.from()),
          Message.clip(it.to()),
          first + 1,
          position + 1);
    }
  }

  private void checkFamily(String family, Place changeover, String key, int position) {
    JobCheck.requireShort(family, () -> changeover.child(key), "problem.longFamily");
    if (family.isEmpty()) {
      addOnce(changeover, key, "problem.changeoverLacks", position + 1, key);
    }
  }

  /** Adds a fault, unless the reader has reported this field or its whole object. */
  private void addOnce(Place object, String field, String messageKey, Object... arguments) {
    if (!faults.has(object) && !faults.has(object.child(field))) {
      faults.add(object.child(field), messageKey, arguments);
    }
  }
}
