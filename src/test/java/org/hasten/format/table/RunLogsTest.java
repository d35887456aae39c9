package org.hasten.format.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.hasten.format.table.Tables.faults;
import static org.hasten.format.table.Tables.refusal;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.hasten.fit.Estimate;
import org.hasten.format.table.header.ColumnChoice;
import org.hasten.format.table.header.TableChoice;
import org.hasten.format.table.rows.Preview;
import org.hasten.model.Limits;
import org.hasten.model.TimeScale;
import org.hasten.text.Message;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Logs as schedulers and workflow tools write them. */
class RunLogsTest {
  private static final TableChoice MINUTES = TableChoice.NONE.withTimeUnit("min");

  @Test
  void slurmWithStepsLimitsAndFailures() {
    RunTable log =
        read(
            """
            JobID|JobName|NNodes|AllocCPUS|Timelimit|Elapsed|Start|State|ExitCode
            71|mesh|1|1|2-00:00:00|1-01:00:00|2026-05-04T08:00:00|COMPLETED|0:0
            71.batch|batch|1|1||1-01:00:00|2026-05-04T08:00:00|COMPLETED|0:0
            71.0|solver|1|1||23:00:00|2026-05-04T08:00:00|COMPLETED|0:0
            72|mesh|1|2|2-00:00:00|13:00:00|2026-05-04T07:30:00|COMPLETED|0:0
            73|mesh|1|4|2-00:00:00|00:00:00|None|CANCELLED by 501|0:0
            74|mesh|1|8|2-00:00:00|00:10:00|2026-05-05T08:00:00|COMPLETED|0:9
            """,
            TableChoice.NONE);

    assertThat(runs(log)).containsExactly("mesh|1|25|0.5", "mesh|2|13|0");
    assertThat(log.timeUnit()).contains(TimeScale.HOUR);
    assertThat(keys(log)).contains("runs.step", "runs.incomplete", "runs.fromFirst");
  }

  @Test
  void aRunThatNamesItsJobIsNoTotalThoughItsCoresAddUp() {
    RunTable named = read("job,cores,duration\nA,1,9\nA,1,9\nA,2,5\nA,4,3", MINUTES);
    RunTable unnamed = read("cores,duration\n1,9\n1,9\n2,5\n4,3", MINUTES);

    assertThat(keys(named)).doesNotContain("table.maybeTotal");
    assertThat(keys(unnamed)).contains("table.maybeTotal");
  }

  @Test
  void pbsWhereFMeansFinished() {
    RunTable log =
        read(
            """
            Job Id,Job_Name,job_state,Resource_List.ncpus,Resource_List.walltime,resources_used.walltime,Exit_status
            1.head,cfd,F,4,10:00:00,02:30:00,0
            2.head,cfd,F,8,10:00:00,01:15:00,0
            3.head,cfd,F,1,10:00:00,10:00:40,-29
            """,
            MINUTES);

    assertThat(runs(log)).containsExactly("cfd|4|150|", "cfd|8|75|");
  }

  @Test
  void nextflowWithTagsAndMixedUnits() {
    RunTable log =
        read(
            """
            task_id\tname\tstatus\texit\tcpus\ttime\tduration\trealtime
            1\tALIGN (a)\tCOMPLETED\t0\t1\t2h\t1h 9m\t1h 2m
            2\tALIGN (b)\tCACHED\t0\t8\t2h\t9m 3s\t7m 30s
            3\tALIGN (c)\tABORTED\t-\t4\t2h\t-\t-
            4\tALIGN (d)\tCOMPLETED\t0\t64\t2h\t5m\t58.5s
            """,
            TableChoice.NONE);

    assertThat(runs(log)).containsExactly("ALIGN|1|3720|", "ALIGN|8|450|", "ALIGN|64|58.5|");
  }

  @Test
  void snakemakeCountsSeconds() {
    String text = "s\th:m:s\tmax_rss\trule_name\tthreads\n90\t0:01:30\t5\tsort\t2\n";
    assertThat(runs(read(text, MINUTES))).containsExactly("sort|2|1.5|");
  }

  @Test
  void aCiExportWithNoDuration() {
    RunTable log =
        read(
            """
            id,name,runners,status,conclusion,started_at,completed_at
            9,test,2,completed,success,2026-05-04T08:00:00Z,2026-05-04T08:30:00Z
            8,test,4,completed,timed_out,2026-05-04T09:00:00Z,2026-05-04T15:00:00Z
            7,test,8,completed,success,2026-05-04T12:00:00+02:00,2026-05-04T10:09:00Z
            """,
            MINUTES);

    assertThat(runs(log)).containsExactly("test|2|30|0", "test|8|9|120");
  }

  @Test
  void chineseHeadingsAndStates() {
    String text = "作业号,作业名称,核数,运行时长（秒）,状态\n1,甲,2,50,已完成\n2,甲,4,3,运行失败\n3,甲,4,30,成功";
    assertThat(runs(read(text, TableChoice.NONE))).containsExactly("甲|2|50|", "甲|4|30|");
  }

  @ParameterizedTest
  @CsvSource({
    "state, TIMEOUT, 1, runs.incomplete",
    "state, OUT_OF_ME+, 1, runs.incomplete",
    "state, RUNNING, 1, runs.incomplete",
    "result, not completed, 1, runs.incomplete",
    "ST, F, 1, runs.incomplete",
    "success, false, 1, runs.incomplete",
    "exit code, 137, 1, runs.incomplete",
    "exit code, 0.0, 2,",
    "failed, no, 2,",
    "status, Done, 2,",
    "status, 1, 2, runs.unknownStatus",
    "status, flaky, 2, runs.unknownStatus"
  })
  void whatAStatusSays(String heading, String status, int size, String warning) {
    RunTable log = read("resource,duration," + heading + "\n1,9,\n2,5," + status, TableChoice.NONE);
    assertThat(log.size()).isEqualTo(size);
    assertThat(keys(log)).isEqualTo(warning == null ? List.of() : List.of(warning));
  }

  @Test
  void aFailedRunIsASkippedRowThatCanBeTickedBack() {
    String text = "resource,duration,state\n1,9,OK\n2,1,FAILED";
    Preview preview = RunTable.preview(text, TableChoice.NONE, Limits.DEFAULT);
    assertThat(preview.rows().get(1).skipped()).get().asString().contains("FAILED");
    assertThat(read(text, TableChoice.NONE.withRows(Map.of(3, true))).size()).isEqualTo(2);
    assertThat(faults(refusal(() -> read(text.replace("OK", "FAILED"), TableChoice.NONE))))
        .containsExactly("422 runs.noneComplete");
  }

  @Test
  void aTimeLimitIsNeverFitted() {
    String text = "name,cpus,time,spent\nA,1,60,41\nA,2,60,21\nB,1,90,70\nB,4,90,25";
    assertThat(faults(refusal(() -> read(text, TableChoice.NONE))))
        .containsExactly("422 C2 runs.limit");
    TableChoice chosen = TableChoice.NONE.withColumns(ColumnChoice.parse("spent:duration"));
    assertThat(runs(read(text, chosen))).startsWith("A|1|41|");
    assertThat(runs(read(text.replace("time,spent", "run time,seconds"), TableChoice.NONE)))
        .startsWith("A|1|41|");
    assertThat(keys(read(text.replace("time", "duration"), TableChoice.NONE)))
        .contains("runs.constant");
  }

  @ParameterizedTest
  @CsvSource({
    "1780000600, 1780000000, 1780003600, 10 0 60",
    "1780000600000, 1780000000000, 1780003600000, 10 0 60",
    "13/05/2026 08:10, 13/05/2026 08:00, 01/06/2026 08:00, 10 0 27360",
    "46156.375, 46156.333333, 46157.5, 60 0 1680",
    "8:10 AM, 08:00, 1:00 PM, 10 0 300",
    "22:30, 23:45, 00:15, 0 75 105",
    "10, 0, 60, 10 0 60"
  })
  void startsCountFromTheFirstRun(String first, String second, String third, String expected) {
    String text = "resource,duration,start\n1,9,%s\n2,5,%s\n4,3,%s".formatted(first, second, third);
    RunTable log = read(text, MINUTES);
    assertThat(IntStream.range(0, 3).mapToObj(row -> log.cell(row, "start")))
        .containsExactly(expected.split(" "));
    assertThat(keys(log).contains("runs.fromFirst")).isEqualTo(!first.equals("10"));
  }

  @Test
  void datesNeedTheUnitOfTheDurations() {
    String text = "resource,duration,start,end\n1,90,2026-05-04 08:00,%s\n2,50,2026-05-04 10:00,";
    RunTable unknown = read(text.formatted(""), TableChoice.NONE);
    assertThat(runs(unknown)).containsExactly("J1|1|90|", "J1|2|50|");
    assertThat(keys(unknown)).contains("runs.startsUnused");
    assertThat(runs(read(text.formatted("2026-05-04 09:30"), TableChoice.NONE)))
        .containsExactly("J1|1|90|0", "J1|2|50|120");
  }

  @Test
  void aStartThatCannotBeReadIsAFaultInItsCell() {
    String text = "resource,duration,start\n1,9,%s\n2,5,%s";
    assertThat(faults(refusal(() -> read(text.formatted("1780000000", "0"), MINUTES).fit(false))))
        .containsExactly("422 C3 runs.otherForm");
    assertThat(
            faults(refusal(() -> read(text.formatted("1/2/2026", "2/2/2026"), MINUTES).fit(false))))
        .containsExactly("422 C2 calendar.cell.ambiguous");
  }

  @Test
  void aJobWithTooFewRunsIsLeftOutAndAWildRunIsNamedByItsRow() {
    RunTable log =
        read(
            "job,resource,duration\nonce,1,5\nA,1,50\nA,2,30\nA,4,200\nA,8,15\nA,10,14\nA,20,12",
            TableChoice.NONE);
    List<Estimate> estimates = log.fit(false);

    assertThat(estimates).singleElement().extracting(Estimate::id).isEqualTo("A");
    assertThat(estimates.get(0).warnings().toString())
        .contains("The run in row 5 (job A) took 200");
    assertThat(log.warnings()).singleElement().asString().contains("Job once has only run");
  }

  @Test
  void runsThatAreOnlyNumberedAreOfOneJob() {
    RunTable log = read("JobID,cores,elapsed\n1,1,50\n2,2,30\n3,4,20\n4,8,15", TableChoice.NONE);
    assertThat(log.fit(false).get(0).curve().workload()).isCloseTo(40, within(1e-4));
    assertThat(keys(log)).contains("runs.onlyIds");
  }

  private static RunTable read(String text, TableChoice choice) {
    return RunTable.read(text.getBytes(UTF_8), choice, Limits.DEFAULT);
  }

  private static List<String> runs(RunTable log) {
    List<String> keys = List.of("job", "resource", "duration", "start");
    return IntStream.range(0, log.size())
        .mapToObj(row -> String.join("|", keys.stream().map(key -> log.cell(row, key)).toList()))
        .toList();
  }

  private static List<String> keys(RunTable log) {
    return log.warnings().stream()
        .map(it -> it.key().equals("table.andMore") ? (Message) it.arguments().get(0) : it)
        .map(Message::key)
        .toList();
  }
}
