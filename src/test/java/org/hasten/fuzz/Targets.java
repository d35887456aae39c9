package org.hasten.fuzz;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.hasten.fuzz.Trial.LIMITS;
import static org.hasten.fuzz.Trial.SOLVER;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.hasten.format.json.FitReader;
import org.hasten.format.json.PlanWriter;
import org.hasten.format.json.ProblemReader;
import org.hasten.format.json.ProblemWriter;
import org.hasten.format.link.ShareLink;
import org.hasten.format.table.JobTable;
import org.hasten.format.table.RunTable;
import org.hasten.format.table.header.TableChoice;
import org.hasten.format.table.jobs.ShopColumns;
import org.hasten.model.Problem;
import org.hasten.model.Refusal;

/**
 * What {@code src/bench/fuzz} feeds. Each target starts from the inputs in the folder of its name
 * under {@code src/test/resources/fuzz}, which {@link KeptInputsTest} runs in every build.
 */
public final class Targets {
  private static final List<String> WORKBOOK_PARTS =
      List.of(
          "xl/worksheets/sheet1.xml",
          "xl/sharedStrings.xml",
          "xl/styles.xml",
          "xl/workbook.xml",
          "xl/_rels/workbook.xml.rels",
          "_rels/.rels");

  private Targets() {}

  /** Jazzer's entry point. */
  public static void fuzzerTestOneInput(byte[] input) throws IOException {
    run(System.getProperty("hasten.fuzz.target"), input);
  }

  static void run(String target, byte[] input) throws IOException {
    switch (target) {
      case "json" -> json(input);
      case "numbers" -> json(new ExtremeRequest(input).toJson().getBytes(UTF_8));
      case "shop" -> json(new ExtremeRequest(input).toShop().getBytes(UTF_8));
      case "table" -> table(input, new Trial(input));
      case "workbook" -> table(zip(input), new Trial(input));
      case "sheets" -> sheets(TextWorkbook.toXlsx(input), new Trial(input));
      case "link" -> link(input);
      default -> throw new IllegalArgumentException("No such target: " + target);
    }
  }

  private static void json(byte[] body) {
    Trial trial = new Trial(body);
    trial.attempt(() -> trial.solve(ProblemReader.problem(body, LIMITS)));
    trial.attempt(() -> trial.check(SOLVER.evaluate(ProblemReader.proposal(body, LIMITS))));
    trial.attempt(
        () ->
            trial.check(
                PlanWriter.tradeoff(SOLVER.tradeoff(ProblemReader.tradeoff(body, LIMITS)))));
    trial.attempt(() -> trial.fit(FitReader.runLog(body, LIMITS)));
  }

  private static void table(byte[] file, Trial trial) {
    trial.attempt(
        () -> {
          Problem problem = JobTable.read(file, LIMITS).toProblem(Map.of("budget", "9"), List.of());
          trial.check(SOLVER.solve(problem));
        });
    trial.attempt(() -> trial.fit(RunTable.read(file, LIMITS).toRunLog(false)));
    TableChoice choice = TableChoice.NONE.withTimeUnit("hour");
    Map<String, String> dated =
        Map.of("budget", "9", "timeUnit", "hour", "start", "2027-01-04T08:00");
    trial.attempt(
        () -> {
          JobTable table = JobTable.read(file, choice, ShopColumns.ALWAYS, LIMITS);
          trial.check(table.warnings());
          trial.solve(table.toProblem(dated, List.of()));
        });
    trial.attempt(
        () ->
            trial.check(
                JobTable.preview(file, TableChoice.NONE, ShopColumns.ON_A_PAGE, LIMITS).doubts()));
    trial.attempt(
        () -> trial.check(RunTable.preview(file, choice.withHeaderRow(0), LIMITS).doubts()));
  }

  /** The shop's own sheets and the settings, as the API reads them and as a page does. */
  private static void sheets(byte[] file, Trial trial) {
    for (ShopColumns columns : List.of(ShopColumns.ALWAYS, ShopColumns.ON_A_PAGE)) {
      trial.attempt(
          () -> {
            JobTable table = JobTable.read(file, TableChoice.NONE, columns, LIMITS);
            Problem problem = table.toProblem(Map.of("budget", "9"), List.of());
            trial.check(table.warnings(problem));
            try {
              trial.solve(problem);
            } catch (Refusal refusal) {
              throw table.locate(refusal);
            }
          });
    }
  }

  /** Mutated bytes seldom pass a checksum, so the input is also tried as what a link packs. */
  private static void link(byte[] input) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new DeflaterOutputStream(packed)) {
      out.write(input);
    }
    Trial trial = new Trial(input);
    String payload = Base64.getUrlEncoder().withoutPadding().encodeToString(packed.toByteArray());
    for (String token : List.of(new String(input, UTF_8), "1." + payload, "2." + payload)) {
      trial.attempt(() -> requireRoundTrip(ShareLink.read(token, LIMITS)));
    }
  }

  private static void requireRoundTrip(ShareLink link) {
    byte[] before = ProblemWriter.problem(link.problem()).toBytes();
    for (String token : link.token().stream().toList()) {
      Problem after;
      try {
        after = ShareLink.read(token, LIMITS).problem();
      } catch (RuntimeException e) {
        throw new AssertionError("A link that we made cannot be read: " + token, e);
      }
      if (!after.jobs().equals(link.problem().jobs())
          || !Arrays.equals(before, ProblemWriter.problem(after).toBytes())) {
        throw new AssertionError("Sharing changed the problem: " + token);
      }
    }
  }

  /** For the same reason, a workbook is mutated unpacked: one part to a line. */
  private static byte[] zip(byte[] input) throws IOException {
    String[] parts = new String(input, ISO_8859_1).split("\n", WORKBOOK_PARTS.size());
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(file)) {
      zip.setLevel(0);
      for (int i = 0; i < parts.length; i++) {
        zip.putNextEntry(new ZipEntry(WORKBOOK_PARTS.get(i)));
        zip.write(parts[i].getBytes(ISO_8859_1));
      }
    }
    return file.toByteArray();
  }
}
