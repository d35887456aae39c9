package org.hasten.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hasten.text.Language;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Readers, writers and pages work from the declarations, and do not list the fields again. */
class DeclaredOnceTest {
  private static final int MOST_FILES = 8;
  private static final Path MAIN = Path.of("src/main/java/org/hasten");

  /** Comments, and the name of a parameter in a check for null. */
  private static final Pattern NO_NAMING =
      Pattern.compile("(?s)/\\*.*?\\*/|\\s// [^\\n]*|requireNonNull\\(\\w+, \"\\w+\"\\)");

  /**
   * Ids, and the lists that refer to them, are resolved by every reader and followed by the grid.
   */
  private static final List<RequestField> REFERENCES =
      List.of(JobText.ID, JobList.AFTER, JobList.MACHINES, ProblemList.MACHINES);

  private static final Map<Path, String> SOURCES = new TreeMap<>();

  @BeforeAll
  static void readAllButTheSolver() throws IOException {
    try (Stream<Path> files = Files.walk(MAIN)) {
      for (Path file : files.filter(Files::isRegularFile).map(MAIN::relativize).toList()) {
        if (!file.startsWith("solver")) {
          SOURCES.put(file, NO_NAMING.matcher(Files.readString(MAIN.resolve(file))).replaceAll(""));
        }
      }
    }
  }

  static Stream<RequestField> values() {
    return all().filter(field -> !REFERENCES.contains(field));
  }

  /** A file names a field by its constant, or by its key in quotes or before a list of headings. */
  @ParameterizedTest
  @MethodSource("values")
  void fewJavaFilesOutsideTheSolverNameAField(RequestField field) {
    String type = field.getClass().getSimpleName();
    Pattern name =
        Pattern.compile("\\b%s\\.%s\\b|\"%s\"|(?m:^ +%3$s: )".formatted(type, field, field.key()));
    assertThat(SOURCES.keySet())
        .filteredOn(file -> file.endsWith(type + ".java") || name.matcher(SOURCES.get(file)).find())
        .as("the files that name %s.%s; let some of them work from Fields", type, field)
        .hasSizeBetween(1, MOST_FILES);
  }

  @ParameterizedTest
  @EnumSource(Language.class)
  void eachFieldHasALabelAndAHintOfItsOwn(Language language) {
    for (List<RequestField> fields : List.of(Fields.OF_JOB, Fields.OF_PROBLEM)) {
      assertThat(fields).map(field -> field.label().in(language)).doesNotHaveDuplicates();
      assertThat(fields).map(field -> field.hint().in(language)).doesNotHaveDuplicates();
    }
    assertThat(all())
        .allSatisfy(
            field ->
                assertThat(field.hint().in(language)).isNotEqualTo(field.label().in(language)));
  }

  /**
   * {@code JobColumns} fills a job's components by position, where two numbers could change places.
   */
  @Test
  void aJobsNumberIsReadWhereItWasSet() {
    SettingValues defaults = new SettingValues(Map.of());
    for (JobField field : Fields.JOB_NUMBERS) {
      JobColumns jobs = new JobColumns(1, defaults);
      jobs.fill(0, new JobDraft().set(field, 7));
      Job job = jobs.get(0);
      assertThat(Fields.JOB_NUMBERS).filteredOn(any -> any.of(job) == 7).containsExactly(field);
    }
  }

  @Test
  void everyComponentOfAJobIsADeclaredField() {
    assertThat(Stream.of(Job.class.getRecordComponents()).map(component -> component.getName()))
        .containsExactlyInAnyOrderElementsOf(
            Fields.OF_JOB.stream().map(RequestField::key).toList());
  }

  private static Stream<RequestField> all() {
    return Stream.concat(Fields.OF_JOB.stream(), Fields.OF_PROBLEM.stream());
  }
}
