package org.hasten.format.table;

import static io.restassured.RestAssured.given;
import static org.assertj.core.api.Assertions.assertThat;
import static org.hasten.format.table.Tables.read;
import static org.hasten.format.table.Tables.row;
import static org.hasten.format.table.Tables.sheet;
import static org.hasten.format.table.Tables.workbook;

import io.quarkus.test.junit.QuarkusTest;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.hasten.fit.RunField;
import org.hasten.format.table.header.Heading;
import org.hasten.format.table.header.ResultColumns;
import org.hasten.format.table.header.TableChoice;
import org.hasten.format.table.header.Vocabulary;
import org.hasten.format.table.jobs.ShopColumns;
import org.hasten.format.table.jobs.TimeColumn;
import org.hasten.format.table.runs.RunVocabulary;
import org.hasten.model.Fields;
import org.hasten.model.JobField;
import org.hasten.model.Limits;
import org.hasten.model.Option;
import org.hasten.model.Setting;
import org.hasten.text.Language;
import org.hasten.text.Message;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.select.Elements;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Every label that Hasten shows is one that it reads. The labels are taken from the served pages,
 * the model's fields and the manual, so that a new one is tried without being listed here.
 */
@QuarkusTest
class ShownLabelsTest {
  @ParameterizedTest
  @EnumSource(Language.class)
  void theGridsHeadings(Language language) {
    List<Element> headings = fieldHeadings(page("/", language));
    assertThat(headings).map(th -> th.attr("data-key")).isEqualTo(Tables.JOB_KEYS);
    for (Element heading : headings) {
      asCopied(heading).forEach(text -> assertReadAs(heading.attr("data-key"), text));
    }
  }

  @ParameterizedTest
  @EnumSource(Language.class)
  void theGridsHintsOnARowOfTheirOwn(Language language) {
    Elements headings = fieldHeadings(page("/", language));
    String labels = String.join("\t", headings.eachAttr("data-label"));
    String hints = String.join("\t", headings.select("small").eachText());
    JobTable table = pasted(labels + '\n' + hints + "\nA\t1\t2");
    assertThat(table.columns()).isEqualTo(Tables.JOB_KEYS);
    assertThat(table.size()).isOne();
    assertThat(table.warnings()).isEmpty();
  }

  private static Elements fieldHeadings(Document page) {
    return new Elements(
        page.select("#grid th[data-key]").stream()
            .filter(th -> TimeColumn.of(th.attr("data-key")).isEmpty())
            .toList());
  }

  @ParameterizedTest
  @EnumSource(Language.class)
  void theFieldsAsMessagesAndExportsNameThem(Language language) {
    for (JobField field : JobField.values()) {
      Message label = field.label();
      for (String text : List.of(field.key(), label.in(language), label.forPage().in(language))) {
        if (field.isAllocation()) {
          assertIsNoInput(text);
        } else {
          assertReadAs(field.key(), text);
        }
      }
    }
    for (Setting setting : Setting.values()) {
      assertSetting(setting.key(), setting.label().in(language), "7", "7");
    }
    ResultColumns.HEADINGS.forEach(ShownLabelsTest::assertIsNoInput);
  }

  @ParameterizedTest
  @EnumSource(Language.class)
  void theSettingsAndTheOrders(Language language) {
    Document page = page("/", language);
    List<String> found = new ArrayList<>();
    for (Element input :
        page.select(":is(.question .field, .settings, .shop) :is(input, select, textarea)")) {
      String key = input.attr("name");
      if (!TextSettings.NAMES.contains(key)) {
        continue; // A part of a calendar or of a changeover, which a file has on a sheet.
      }
      Element own = input.closest("label");
      Element label = own == null ? page.expectFirst("label[for=" + input.id() + ']') : own;
      found.add(key);
      for (String text : List.of(label.ownText(), label.text())) {
        if (input.is("select")) {
          input.select("option").forEach(it -> assertSetting(key, text, it.text(), it.val()));
        } else {
          assertSetting(key, text, "7", "7");
        }
      }
    }
    found.addAll(List.of(Option.SENSITIVITIES.key(), Option.MEET_DUE_TIMES.key()));
    assertThat(found).hasSameElementsAs(TextSettings.NAMES);
  }

  @ParameterizedTest
  @EnumSource(Language.class)
  void theSchedulesHeadingsAreResultsForAJobAndFactsForALog(Language language) {
    List<Element> headings = page("/", language).select("#schedule thead th");
    for (int form = 0; form < asCopied(headings.get(0)).size(); form++) {
      StringBuilder header = new StringBuilder();
      for (Element heading : headings) {
        header.append(quoted(asCopied(heading).get(form))).append('\t');
      }
      String cells = "\n1\tA\t2\t3\t4\t5\t6\t7";
      assertThat(Tables.rows(read(header + "workload" + cells))).containsExactly("A|7");
      RunTable log = RunTable.read(header + "duration" + cells, Limits.DEFAULT);
      assertThat(List.of("job", "resource", "duration", "start"))
          .map(key -> log.cell(0, key))
          .containsExactly("A", "3", "7", "5");
    }
  }

  @ParameterizedTest
  @EnumSource(Language.class)
  void theEstimatePagesLabels(Language language) {
    Document page = page("/estimate", language);
    List<String> labels = page.expectFirst(".estimate .facts").select("dt").eachText();
    List<String> carried = page.select("input[form=carry][name^=job.]").eachAttr("name");
    assertThat(labels).isNotEmpty();
    for (int i = 0; i < labels.size(); i++) {
      assertReadAs(carried.get(i + 1).substring("job.".length()), labels.get(i));
    }
    assertInLog("job", Message.of("estimate.job").in(language));
    assertInLog("resource", Message.of("chart.resource").in(language));
    assertInLog("duration", Message.of("estimate.duration").in(language));
    for (RunField field : RunField.values()) {
      assertInLog(field.key(), field.label().in(language));
    }
  }

  @Test
  void theManualsFields() throws IOException {
    String manual = Files.readString(Path.of("docs/api.md"));
    int from = manual.indexOf("| job field |");
    List<String> names =
        manual
            .substring(from, manual.indexOf("\n\n", from))
            .lines()
            .skip(2)
            .flatMap(line -> Stream.of(line.split("\\|", 3)[1].split(",", -1)))
            .map(name -> name.replace("`", "").strip())
            .toList();
    assertThat(names).hasSameElementsAs(Tables.JOB_KEYS);
    names.forEach(name -> assertReadAs(name, name));
  }

  /** The label alone, with its symbol, and with its second line beside or below it. */
  private static List<String> asCopied(Element heading) {
    Element firstLine = heading.clone();
    firstLine.select("small").remove();
    String first = firstLine.wholeText().strip();
    String second = heading.select("small").text();
    return List.of(heading.ownText(), first, first + ' ' + second, first + '\n' + second);
  }

  private static void assertReadAs(String key, String heading) {
    String other = key.equals("workload") ? "fixedTime" : "workload";
    String text = quoted(heading) + '\t' + other + "\n7\t1";
    assertThat(Pasted.hasHeader(text)).as(heading).isTrue();
    for (JobTable table : List.of(Tables.readAll(text), pasted(text))) {
      assertThat(table.cell(0, key)).as(heading).isEqualTo("7");
      assertThat(table.warnings()).as(heading).isEmpty();
    }
  }

  private static void assertIsNoInput(String heading) {
    assertThat(read("workload," + heading + "\n1,7").columns()).containsExactly("workload");
  }

  private static void assertInLog(String key, String heading) {
    assertThat(RunVocabulary.ALL.find(Heading.of(heading)).map(Vocabulary.Name::key)).contains(key);
  }

  /** It is read on a workbook's sheet of settings, and pointed out above a table. */
  private static void assertSetting(String key, String label, String shown, String value) {
    String settings = sheet(row("Hasten format", "" + Fields.LATEST_VERSION), row(label, shown));
    assertThat(read(workbook(sheet(row("workload"), row("1")), settings)).settings())
        .as(label)
        .isEqualTo(Map.of(key, value));
    assertThat(Tables.warnings(read(label + '\t' + shown + "\n\nid\tworkload\nA\t1")))
        .as(label)
        .anyMatch(warning -> warning.contains("seems to state " + key));
  }

  private static JobTable pasted(String text) {
    return JobTable.read(text, TableChoice.NONE, ShopColumns.ON_A_PAGE, Limits.DEFAULT);
  }

  private static String quoted(String cell) {
    return '"' + cell.replace("\"", "\"\"") + '"';
  }

  private static Document page(String path, Language language) {
    return Jsoup.parse(given().get(path + "?lang=" + language.code()).asString());
  }
}
