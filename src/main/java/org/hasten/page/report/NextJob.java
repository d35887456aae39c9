package org.hasten.page.report;

import java.util.List;
import org.hasten.model.Internal;
import org.hasten.model.Plan;
import org.hasten.model.Problem;
import org.hasten.text.Message;

/**
 * Where a machine or a crew goes next. All but the machine are empty if it has no job.
 *
 * @param when the start of the job's setup, which is when a crew sets out
 * @param amount the job's resource, if it gets any
 * @param forSetup the setup's part of that, as a phrase, if it has one
 * @param then the job after this one, as a phrase, if there is one
 */
@Internal
public record NextJob(
    String machine,
    String id,
    String note,
    String when,
    String amount,
    String forSetup,
    String then,
    boolean late) {
  /** One for each machine, if there are several. */
  static List<NextJob> all(Problem problem, Plan plan, Wording words) {
    if (problem.machines().size() == 1) {
      return List.of();
    }
    Times times = new Times(problem, words);
    return JobOrder.slotsByMachine(problem, plan).entrySet().stream()
        .map(machine -> of(machine.getKey(), machine.getValue(), times, words))
        .toList();
  }

  private static NextJob of(String machine, List<Plan.Slot> slots, Times times, Wording words) {
    if (slots.isEmpty()) {
      return new NextJob(machine, "", "", "", "", "", "", false);
    }
    Plan.Slot first = slots.get(0);
    String then =
        slots.size() == 1
            ? ""
            : words.say(
                "report.next.then",
                Message.clip(slots.get(1).job().id()),
                times.soon(slots.get(1).setupStart()));
    return new NextJob(
        machine,
        first.job().id(),
        first.job().note(),
        times.soon(first.setupStart()),
        amount(first, words),
        forSetup(first, words),
        then,
        first.tardiness() > 0);
  }

  static String amount(Plan.Slot slot, Wording words) {
    double all = slot.resource() + slot.setupResource();
    if (all == 0) {
      return "";
    }
    if (!words.resourceUnit().isEmpty()) {
      return words.resource(all);
    }
    return words.say(all == 1 ? "report.next.unit" : "report.next.units", words.resource(all));
  }

  static String forSetup(Plan.Slot slot, Wording words) {
    return slot.setupResource() > 0
        ? words.say("report.next.forSetup", Wording.briefly(slot.setupResource()))
        : "";
  }
}
