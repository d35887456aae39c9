package org.hasten.page.sheet;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hasten.format.json.ProblemLists;
import org.hasten.model.Changeover;
import org.hasten.model.Fault;
import org.hasten.model.JobDraft;
import org.hasten.model.Limits;
import org.hasten.model.Place;
import org.hasten.model.ProblemDraft;
import org.hasten.model.ProblemList;
import org.hasten.model.Refusal;
import org.hasten.text.Decimals;
import org.hasten.text.Message;

/** The changeovers in the form: a row of inputs for each pair, or JSON if there are more pairs. */
final class ChangeoverInputs {
  static final String JSON = ProblemList.CHANGEOVERS.key();

  /** Enough for every change between four families. */
  static final int ROWS = 12;

  static final List<String> PARTS = List.of("from", "to", "time");

  private ChangeoverInputs() {}

  /** The name of an input, with rows counted from 1. */
  static String name(int row, String part) {
    return "changeover" + row + '-' + part;
  }

  static List<String> names(int row) {
    return PARTS.stream().map(part -> name(row, part)).toList();
  }

  /** All these inputs for a list in JSON. A faulty or a long one stays as it is. */
  static Map<String, String> spread(String json) {
    Map<String, String> inputs = new HashMap<>();
    List<Changeover> pairs = parse(json).filter(all -> all.size() <= ROWS).orElse(List.of());
    inputs.put(JSON, pairs.isEmpty() ? json : "");
    for (int row = 1; row <= ROWS; row++) {
      Optional<Changeover> pair = pairs.stream().skip(row - 1L).findFirst();
      inputs.put(name(row, "from"), pair.map(it -> CellText.write(it.from())).orElse(""));
      inputs.put(name(row, "to"), pair.map(it -> CellText.write(it.to())).orElse(""));
      inputs.put(name(row, "time"), pair.map(it -> Decimals.exact(it.time())).orElse(""));
    }
    return inputs;
  }

  private static Optional<List<Changeover>> parse(String json) {
    try {
      ProblemDraft draft = new ProblemDraft(Limits.DEFAULT);
      ProblemLists.apply(ProblemList.CHANGEOVERS, json, draft);
      draft.add(new JobDraft().set(JobTimes.FIXED_TIME, 1));
      return Optional.of(draft.toProblem().changeovers());
    } catch (Refusal faulty) {
      return Optional.empty();
    }
  }

  /** The texts that may hold a number. */
  static Stream<String> times(Sheet sheet) {
    return IntStream.rangeClosed(1, ROWS).mapToObj(row -> sheet.setting(name(row, "time")));
  }

  static void read(Sheet sheet, TypedNumbers numbers, ProblemDraft draft) {
    if (!sheet.setting(JSON).isBlank()) {
      ProblemLists.apply(ProblemList.CHANGEOVERS, sheet.setting(JSON), draft);
    }
    Set<List<String>> pairs = new HashSet<>();
    for (int row = 1; row <= ROWS; row++) {
      List<String> names = names(row);
      List<String> empty = names.stream().filter(name -> sheet.setting(name).isBlank()).toList();
      if (empty.isEmpty()) {
        readRow(sheet, names, numbers, pairs, draft);
      } else if (empty.size() < names.size()) {
        draft.faults().add(Place.ROOT.child(empty.get(0)), "sheet.changeover.lacks");
      }
    }
  }

  private static void readRow(
      Sheet sheet,
      List<String> names,
      TypedNumbers numbers,
      Set<List<String>> pairs,
      ProblemDraft draft) {
    String from = CellText.read(sheet.setting(names.get(0)));
    String to = CellText.read(sheet.setting(names.get(1)));
    String text = sheet.setting(names.get(2));
    Place place = Place.ROOT.child(names.get(2));
    double time = numbers.time(text, why -> draft.faults().add(new Fault(place, why)));
    if (!pairs.add(List.of(from, to))) {
      Place pair = Place.ROOT.child(names.get(1));
      draft.faults().add(pair, "sheet.changeover.twice", Message.clip(from), Message.clip(to));
    } else if (time < 0) {
      draft.faults().add(place, "sheet.range", Message.clip(text.strip()));
    } else if (!Double.isNaN(time)) {
      draft.changeover(from, to, time);
    }
  }
}
