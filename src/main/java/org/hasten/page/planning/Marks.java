package org.hasten.page.planning;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.hasten.model.Limits;
import org.hasten.page.planning.EarlierPlan.Entry;
import org.hasten.page.sheet.Sheet;

/** What the planner has said of the earlier plan's jobs, exactly as it was typed. */
record Marks(Sheet sheet, EarlierPlan earlier) {
  static final String PREFIX = "progress.";
  static final String NOW = PREFIX + "now";
  static final String SHOW_ALL = PREFIX + "all";

  /** How far a job has got. */
  enum State {
    WAITING,
    RUNNING,
    DONE;

    String key() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** The inputs that each job has. */
  enum Input {
    STATE,
    MACHINE,
    ENDS,
    SPENT;

    String of(Entry entry) {
      return PREFIX + name().toLowerCase(Locale.ROOT) + '.' + entry.key();
    }
  }

  /** Empty unless the planner is replanning. */
  static Optional<Marks> of(Sheet sheet, Limits limits) {
    EarlierPlan earlier = EarlierPlan.unpack(sheet.setting(EarlierPlan.SETTING), limits);
    return earlier.entries().isEmpty() ? Optional.empty() : Optional.of(new Marks(sheet, earlier));
  }

  String text(Input input, Entry entry) {
    return sheet.setting(input.of(entry));
  }

  State state(Entry entry) {
    String key = text(Input.STATE, entry);
    return Arrays.stream(State.values())
        .filter(state -> state.key().equals(key))
        .findFirst()
        .orElse(State.WAITING);
  }

  String machine(Entry entry) {
    String chosen = text(Input.MACHINE, entry);
    return chosen.isEmpty() ? entry.machine() : chosen;
  }

  /** When a running job will end: as it was typed, or else as it was planned. */
  String end(Entry entry) {
    String typed = text(Input.ENDS, entry);
    return typed.isBlank() ? entry.end() : typed;
  }

  List<Entry> begun() {
    return earlier.entries().stream().filter(entry -> state(entry) != State.WAITING).toList();
  }
}
