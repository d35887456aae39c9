package org.hasten.page.sheet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.charset.StandardCharsets;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import org.hasten.model.Changeover;
import org.hasten.model.Job;
import org.hasten.model.Limits;
import org.hasten.model.Machine;
import org.hasten.model.Problem;
import org.hasten.model.Refusal;
import org.hasten.model.Shift;
import org.hasten.model.WorkCalendar;
import org.hasten.text.Language;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a planner types in their own terms becomes the model's fields, or a marked mistake. */
class TypedSheetTest {
  private static final String POINTS = "firstTime=%s&firstAmount=%s&secondTime=%s&secondAmount=%s";

  @ParameterizedTest
  @CsvSource({
    "timeUnit=min, 4 h, 240",
    "timeUnit=h, 1:30, 1.5",
    "timeUnit=小时, 90分钟, 1.5",
    "timeUnit=h&dayHours=8, 2d 4h, 20",
    "timeUnit=d&dayHours=7.5 h, 15 h, 2",
    "dayHours=8, 4 h, 4"
  })
  void aTimeMayHaveItsUnit(String settings, String cell, double time) {
    assertThat(job(settings, "fixedTime=" + cell).fixedTime()).isEqualTo(time);
  }

  @Test
  void theJobsOwnUnitServesWhereNoneWasEntered() {
    assertThat(problem("", "fixedTime=4 h", "fixedTime=2").units().time()).isEqualTo("h");
    assertThat(mistakes("", "fixedTime=4 h", "fixedTime=20 min")).hasSize(2);
  }

  @Test
  void aPriorityMayBeAWord() {
    assertThat(job("", "fixedTime=1&priority=High").priority()).isEqualTo(2);
  }

  @Test
  void allTheOvertimeGivesTheShortestTime() {
    Job job = job("timeUnit=h", "fixedTime=6&shortestTime=270 min&shorteningCost=3");
    assertThat(job.mostResource()).isEqualTo(3);
    assertThat(List.of(time(job, 0), time(job, 1), time(job, 3))).containsExactly(6.0, 5.5, 4.5);
    assertThat(job("", "fixedTime=6&shortestTime=6").takesResource()).isFalse();
  }

  @Test
  void twoCasesAreBothGivenBackInEitherOrderAndAreTheLimits() {
    for (int seed = 0; seed < 500; seed++) {
      Random random = new Random(seed);
      double less = random.nextInt(20) / 2.0;
      double more = less + 0.5 + random.nextInt(100);
      double fast = (1 + random.nextInt(400)) / 4.0;
      double slow = fast + (1 + random.nextInt(400)) / 4.0;
      String row =
          random.nextBoolean()
              ? POINTS.formatted(slow, less, fast, more)
              : POINTS.formatted(fast, more, slow, less);
      Job job = job("exponent=0.3", row);
      assertThat(time(job, less)).as(row).isCloseTo(slow, withinPercentage(1e-10));
      assertThat(time(job, more)).as(row).isCloseTo(fast, withinPercentage(1e-10));
      assertThat(List.of(job.minResource(), job.maxResource())).containsExactly(less, more);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          timeUnit=h   | fixedTime=2 d                                | dayHours | working day
          timeUnit=h&dayHours=8 | fixedTime=1 week                    | fixedTime | 5 days or 7
          timeUnit=min | fixedTime=1:30                               | fixedTime | minutes and seconds
          dayHours=25  | fixedTime=1                                  | dayHours | at most 24
          '' | fixedTime=4&shortestTime=5&shorteningCost=1            | shortestTime | longer than
          '' | fixedTime=4&shortestTime=3                             | shorteningCost | from 4 down to 3
          '' | fixedTime=4&shorteningCost=1                           | shortestTime | Fill in
          '' | shortestTime=3&shorteningCost=1                        | fixedTime | Fill in
          '' | fixedTime=4&shortestTime=3&shorteningCost=-1           | shorteningCost | 0 or more
          '' | fixedTime=4&shortestTime=3&shorteningCost=1&workload=2 | workload | another way
          '' | firstTime=4&firstAmount=2                              | secondTime | Fill in
          '' | firstTime=4&firstAmount=2&secondTime=5&secondAmount=3  | secondTime | shorter
          '' | firstTime=4&firstAmount=2&secondTime=3&secondAmount=2  | secondAmount | different
          '' | firstTime=4&firstAmount=2&secondTime=0&secondAmount=3  | secondTime | above 0
          '' | firstTime=900&firstAmount=1&secondTime=7&secondAmount=1.00000000001 | secondAmount | No curve
          machines=2 lathes | fixedTime=1                             | machines | just the number
          timeUnit=h | fixedTime=1&release=13:00                      | start | plan starts
          timeUnit=h&start=2027-01-04 22:00 | fixedTime=1&due=06:00   | due | which day
          timeUnit=h&start=2027-01-04 00:30 | fixedTime=1&release=23:50 | release | which day
          timeUnit=h&start=2027-01-04 14:00 | fixedTime=1&release=13:00&due=5 | release | count from
          timeUnit=h&start=2027-01-04&shift2-from=08:00&shift2-to=16:00 | fixedTime=1 | shift2-from | no days
          timeUnit=h&start=2027-01-04&shift1-Mon=on&shift1-from=08:00 | fixedTime=1 | shift1-to | an end
          timeUnit=h&start=2027-01-04&zone=Berlin | fixedTime=1       | zone | Europe/Berlin
          timeUnit=h&start=2027-01-04&holidays=Easter | fixedTime=1   | holidays | Easter
          timeUnit=h&start=2027-01-04&zone=UTC&calendar={} | fixedTime=1 | calendar | Empty one
          changeover3-from=red&changeover3-time=2 | fixedTime=1       | changeover3-to | family after
          """)
  void whatCannotBeMeantIsOneMistakeAtItsInput(
      String settings, String row, String input, String words) {
    assertThat(mistakes(settings, row))
        .singleElement()
        .satisfies(
            mistake -> {
              assertThat(mistake.field()).isEqualTo(input);
              assertThat(mistake.text()).contains(words);
            });
  }

  @Test
  void aJobReportedBeforeTheStartHasWaitedSinceThen() {
    Problem problem =
        problem(
            "timeUnit=min&start=2027-07-12 14:00",
            "fixedTime=1&release=13:20&due=15:00",
            "fixedTime=1&release=2:30 pm");
    assertThat(problem.startTime()).isEqualTo(40);
    assertThat(problem.jobs()).extracting(Job::release).containsExactly(0.0, 70.0);
    assertThat(problem.jobs().get(0).due()).isEqualTo(100);
  }

  @Test
  void theShopsControlsNeedNoJsonAndALinkFillsThemAgain() {
    Problem problem =
        problem(
            "timeUnit=h&machines=Lathe, Mill 2&start=2027-01-04 08:00&zone=Europe/Berlin"
                + "&holidays=Jan 6, 2027, 2027-01-08"
                + "&shift2-Sat=on&shift2-from=22:00&shift2-to=06:00"
                + "&changeover2-from=red&changeover2-to=white&changeover2-time=30 min",
            "fixedTime=1&machines=Mill 2");
    assertThat(problem.machines()).extracting(Machine::id).containsExactly("Lathe", "Mill 2");
    assertThat(problem.changeovers()).containsExactly(new Changeover("red", "white", 0.5));
    WorkCalendar calendar = problem.calendar().orElseThrow();
    assertThat(calendar.holidays()).extracting(LocalDate::getDayOfMonth).containsExactly(6, 8);
    assertThat(calendar.shifts())
        .containsExactly(
            new Shift(Set.of(DayOfWeek.SATURDAY), LocalTime.of(22, 0), LocalTime.of(6, 0)));
    assertThat(Sheet.of(problem).settings())
        .containsAllEntriesOf(
            pairs(
                "machines=Lathe, Mill 2&calendar=&changeovers=&shift1-Sat=on&changeover1-to=white"));
  }

  @Test
  void otherJobsKeepNothingThatIsStillTheExamples() {
    Sheet ingots = Examples.named("ingots", Language.ENGLISH);
    Sheet orders = pasted(ingots, "Job,Hours\nA,4\nB,2\n").sheet();
    assertThat(List.of(orders.setting("budget"), orders.resourceUnit())).containsOnly("");
    assertThat(Columns.ALL).filteredOn(orders::shows).containsExactly("id", "fixedTime");

    Sheet own = pasted(ingots.with(Map.of("budget", "7")), "Job,Hours\nA,4\n").sheet();
    assertThat(own.setting("budget")).isEqualTo("7");

    Import workloads = pasted(ingots, "Job,Workload\nA,4\n");
    assertThat(workloads.sheet().hasUnits()).isFalse();
    assertThat(workloads.notes().toString()).contains("120");

    Sheet workshop = Examples.named("workshop", Language.ENGLISH);
    assertThat(pasted(workshop, "Job,Hours\nA,4\n").sheet().setting("start")).isEmpty();
    assertThat(pasted(workshop, "Job,Hours\nGears,4\n").sheet().setting("start")).isNotEmpty();
  }

  @Test
  void aFileLeavesNothingOfAnExamplesShop() {
    Sheet workshop = Examples.named("workshop", Language.ENGLISH);
    Optional<byte[]> file = Optional.of("Job,Duration\nA,4\n".getBytes(StandardCharsets.UTF_8));
    Sheet read = Import.into(workshop, file, "", Limits.DEFAULT).sheet();
    assertThat(ShopForm.names().map(read::setting)).containsOnly("");
  }

  @Test
  void aTableMayHaveThePlannersOwnColumns() {
    String orders =
        "ID,Task name,Normal time (h),Shortest time,Cost to get there\n7,Gears,6 h,4.5 h,3\n";
    Job order = firstJob(pasted(Sheet.blank().withUnits("h", ""), orders));
    assertThat(List.of(order.id(), order.note())).containsExactly("7", "Gears");
    assertThat(time(order, order.mostResource())).isEqualTo(4.5);

    String fires = "Job,Takes,With,Or takes,If given\nRidge,6,2,3,8\n";
    Job fire = firstJob(pasted(Sheet.blank(), fires));
    assertThat(List.of(time(fire, 2), time(fire, 8))).containsExactly(6.0, 3.0);
  }

  @Test
  void aCopiedGridPastesBackWithItsHints() {
    String grid =
        "Job\tNormal time\tShortest time\tCost to get there\n"
            + "Any name\tWith no overtime\tWith all overtime\tResource needed\n"
            + "Gears\t7\t5\t2.5\n";
    Job job = firstJob(pasted(Sheet.blank(), grid));
    assertThat(job.id()).isEqualTo("Gears");
    assertThat(time(job, 2.5)).isEqualTo(5);
  }

  @Test
  void daysBesideDatesAreCountedInTheHoursOfAWorkingDay() {
    Sheet sheet = pasted(Sheet.blank(), "Job,Days,Due\nA,1.5,2027-01-08\n").sheet();
    Sheet timed = sheet.with(Map.of("start", "2027-01-04", "dayHours", "8"));
    assertThat(firstJob(Import.nothing(timed)).fixedTime()).isEqualTo(12);
    assertThat(pasted(Sheet.blank(), "订单,天数,交期\nA,1.5,2027-01-08\n").sheet().rows())
        .isEqualTo(sheet.rows());
    assertThat(firstJob(pasted(Sheet.blank(), "Job,Days\nA,1.5\n")).fixedTime()).isEqualTo(1.5);
  }

  private static Job firstJob(Import imported) {
    assertThat(imported.status()).as("%s", imported.notes()).isEqualTo(200);
    SheetReader reader = new SheetReader(imported.sheet().with(Map.of("budget", "9")));
    return reader.read(Limits.DEFAULT, imported.faults()).toProblem().jobs().get(0);
  }

  private static Import pasted(Sheet sheet, String table) {
    return Import.into(sheet, Optional.empty(), table, Limits.DEFAULT);
  }

  private static double time(Job job, double resource) {
    double shared = job.workload() > 0 ? Math.pow(job.workload() / resource, job.exponent()) : 0;
    return job.fixedTime() - job.compression() * resource + shared;
  }

  private static Job job(String settings, String row) {
    return problem(settings, row).jobs().get(0);
  }

  private static Problem problem(String settings, String... rows) {
    return reader(settings, rows).read(Limits.DEFAULT).toProblem();
  }

  private static List<Mistake> mistakes(String settings, String... rows) {
    Refusal refusal = catchThrowableOfType(Refusal.class, () -> problem(settings, rows));
    assertThat(refusal).isNotNull();
    return reader(settings, rows).locate(refusal, Language.ENGLISH);
  }

  private static SheetReader reader(String settings, String... rows) {
    List<Map<String, String>> cells = new ArrayList<>();
    List.of(rows).forEach(row -> cells.add(pairs(row)));
    return new SheetReader(new Sheet(pairs("budget=500&" + settings), cells, List.of()));
  }

  private static Map<String, String> pairs(String text) {
    Map<String, String> pairs = new HashMap<>();
    for (String pair : text.split("&")) {
      pairs.put(pair.split("=", 2)[0], pair.split("=", 2)[1]);
    }
    return pairs;
  }
}
