package org.hasten.solver.shop.fixed;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.hasten.solver.sequencing.Orders;
import org.hasten.solver.shop.Draws;
import org.hasten.solver.shop.Schedule;

/**
 * A few good schedules, from which a local search starts again. Good schedules lie close together,
 * so it starts between two of them (path relinking; Glover 1997).
 */
final class EliteSchedules {
  private static final int MOST = 6;

  private record Member(Schedule schedule, double value) {}

  private final List<Member> members = new ArrayList<>();

  /** One as good as a member is most likely its copy, and takes its place. */
  void add(Schedule schedule, double value) {
    members.removeIf(member -> member.value() == value);
    members.add(new Member(schedule, value));
    members.sort(Comparator.comparingDouble(Member::value));
    if (members.size() > MOST) {
      members.remove(MOST);
    }
  }

  /** Lists the jobs by their mean position in two members, which keeps every link. */
  Schedule blend(Draws draws) {
    int first = draws.below(members.size());
    Schedule one = members.get(first).schedule();
    Schedule other =
        members.get((first + 1 + draws.below(members.size() - 1)) % members.size()).schedule();
    int[] positions = Orders.positions(other.order());
    int weight = 30 + draws.below(41);
    double[] keys = new double[one.size()];
    int[] machines = new int[one.size()];
    for (int position = 0; position < keys.length; position++) {
      int there = positions[one.order()[position]];
      keys[position] = weight * position + (100 - weight) * there;
      machines[position] =
          draws.chance(weight) ? one.machines()[position] : other.machines()[there];
    }
    return new Schedule(one.order(), machines).sortedBy(keys);
  }
}
