package org.hasten.api;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.hasten.format.table.jobs.SimilarNames;
import org.hasten.model.Job;
import org.hasten.model.Machine;
import org.hasten.model.Problem;
import org.hasten.text.Message;

/** No list declares the families, so a slip in one would change the changeovers unnoticed. */
final class FamilyWarnings {
  private static final int MOST = 10;

  private FamilyWarnings() {}

  static List<Message> of(Problem problem) {
    if (problem.changeoverTime() == 0 && problem.changeovers().isEmpty()) {
      return List.of();
    }
    List<String> families =
        Stream.of(
                problem.jobs().stream().map(Job::family),
                problem.machines().stream().map(Machine::family),
                problem.changeovers().stream().flatMap(pair -> Stream.of(pair.from(), pair.to())))
            .flatMap(names -> names)
            .toList();
    SimilarNames names = new SimilarNames();
    List<Message> warnings = new ArrayList<>();
    for (int i = 0; i < families.size() && warnings.size() < MOST; i++) {
      String family = families.get(i);
      names
          .add(family)
          .map(
              earlier ->
                  Message.of("json.similarFamilies", Message.clip(family), Message.clip(earlier)))
          .ifPresent(warnings::add);
    }
    return warnings;
  }
}
