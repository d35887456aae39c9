package org.hasten.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.within;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.RestAssured;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.openapitools.client.ApiClient;
import org.openapitools.client.ApiException;
import org.openapitools.client.ApiResponse;
import org.openapitools.client.api.DefaultApi;
import org.openapitools.client.model.Calendar;
import org.openapitools.client.model.Estimates;
import org.openapitools.client.model.Job;
import org.openapitools.client.model.JobAfterInner;
import org.openapitools.client.model.JobDue;
import org.openapitools.client.model.JobId;
import org.openapitools.client.model.Machine;
import org.openapitools.client.model.MachineId;
import org.openapitools.client.model.Observation;
import org.openapitools.client.model.ObservationJob;
import org.openapitools.client.model.Plan;
import org.openapitools.client.model.Problem;
import org.openapitools.client.model.ProblemMachines;
import org.openapitools.client.model.Proposal;
import org.openapitools.client.model.ProposedJob;
import org.openapitools.client.model.Refusal;
import org.openapitools.client.model.RunLog;
import org.openapitools.client.model.Shift;
import org.openapitools.client.model.Tradeoff;

/** Calls every route with the client that OpenAPI Generator makes of {@code web/openapi.json}. */
@QuarkusTest
class GeneratedClientTest {
  private DefaultApi api;

  @BeforeEach
  void connect() {
    api = new DefaultApi(new ApiClient().setBasePath("http://localhost:" + RestAssured.port));
  }

  @Test
  void solves() throws ApiException {
    Problem problem = new Problem().budget(number(10)).setupWorkload(number(4)).jobs(jobs());
    ApiResponse<Plan> answer = api.solve(problem).executeWithHttpInfo();
    assertThat(answer.getData().getStatus()).isEqualTo(Plan.StatusEnum.OPTIMAL);
    assertThat(answer.getData().getOrder()).containsExactly("B", "A");
    assertNear(answer.getData().getMakespan(), 84.1);
    assertThat(answer.getHeaders().get("Request-Id")).hasSize(1);
  }

  @Test
  void solvesAShopWithDates() throws ApiException {
    Calendar calendar =
        new Calendar()
            .start("2027-01-04T08:00")
            .addShiftsItem(new Shift().from("08:00").to("16:00"))
            .addHolidaysItem(LocalDate.of(2027, 1, 5));
    List<Machine> machines =
        List.of(new Machine().id(new MachineId("oven")), new Machine().id(new MachineId("press")));
    Job job =
        new Job()
            .fixedTime(number(10))
            .due(new JobDue("2027-01-04"))
            .machines(Set.of(new JobAfterInner("press")));
    Problem problem =
        new Problem()
            .timeUnit("h")
            .calendar(calendar)
            .machines(new ProblemMachines(machines))
            .addJobsItem(job);
    Plan plan = api.solve(problem).format("json").execute();
    assertThat(plan.getLateJobs()).containsExactly("J1");
    assertThat(plan.getSchedule().get(0).getMachine()).isEqualTo("press");
    assertThat(plan.getSchedule().get(0).getEndAt()).startsWith("2027-01-06T10:00");
  }

  @Test
  void evaluates() throws ApiException {
    Proposal proposal =
        new Proposal().addJobsItem(new ProposedJob().workload(number(6)).resource(number(2)));
    assertNear(api.evaluate(proposal).execute().getMakespan(), 3);
  }

  @Test
  void drawsATradeoff() throws ApiException {
    Tradeoff tradeoff =
        new Tradeoff()
            .budgets(List.of(number(10), number(20)))
            .setupWorkload(number(4))
            .jobs(jobs());
    assertNear(api.tradeoff(tradeoff).execute().getPoints().get(1).getMakespan(), 42.05);
  }

  @Test
  void fitsJobsThatItCanThenSolve() throws ApiException {
    RunLog log = new RunLog();
    for (int resource : List.of(1, 2, 4)) {
      log.addObservationsItem(
          new Observation()
              .job(new ObservationJob("A"))
              .resource(number(resource))
              .duration(number(10 + 40 / resource)));
    }
    Estimates fit = api.fit(log).execute();
    assertThat(fit.getQuality().get(0).getWarningCodes()).containsExactly("more-runs-needed");
    assertNear(
        api.solve(new Problem().budget(number(8)).jobs(fit.getJobs())).execute().getMakespan(), 15);
  }

  @Test
  void solvesATable() throws ApiException {
    Plan plan = api.solveFile("id,workload,colour\nA,6,red\n").deadline("2").execute();
    assertNear(plan.getResourceUsed(), 3);
    assertThat(plan.getWarningCodes()).containsExactly("column-ignored");
  }

  @Test
  void readsARefusal() throws IOException {
    ApiException thrown =
        catchThrowableOfType(
            ApiException.class, () -> api.solve(new Problem().jobs(jobs())).execute());
    Refusal refusal = Refusal.fromJson(thrown.getResponseBody());
    assertThat(thrown.getCode()).isEqualTo(422);
    assertThat(refusal.getCode()).isEqualTo("missing-field");
    assertThat(refusal.getErrors().get(0).getPointer()).isEqualTo("/budget");
  }

  private static List<Job> jobs() {
    return List.of(
        new Job().id(new JobId("A")).workload(number(1)).deterioration(number(3)),
        new Job().id(new JobId("B")).workload(number(16)).deterioration(number(15)));
  }

  private static BigDecimal number(int value) {
    return BigDecimal.valueOf(value);
  }

  private static void assertNear(BigDecimal actual, double expected) {
    assertThat(actual.doubleValue()).isCloseTo(expected, within(1e-4));
  }
}
