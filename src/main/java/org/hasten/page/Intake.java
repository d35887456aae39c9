package org.hasten.page;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.core.Response;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.hasten.http.Form;
import org.hasten.model.Internal;
import org.hasten.model.Limits;
import org.hasten.model.Place;
import org.hasten.model.Refusal;
import org.hasten.page.review.Memory;
import org.hasten.page.review.Reading;
import org.hasten.page.review.Reviewer;
import org.hasten.page.review.Source;
import org.hasten.page.review.Step;
import org.hasten.page.review.StepForm;
import org.hasten.page.review.TableKind;
import org.hasten.page.review.WayBack;

/**
 * Takes in a posted table for either page, by way of the step that shows how it would be read. A
 * script keeps the table and the page's form meanwhile. Without one, both travel in the step.
 */
@Internal
public record Intake(Visit visit, Submission submission, TableKind kind, Limits limits) {
  @CheckedTemplate(basePath = "review")
  static final class Templates {
    private Templates() {}

    static native TemplateInstance page(Visit page, Step step, Carried carried);

    static native TemplateInstance step(Visit page, Step step, Carried carried);
  }

  private static final String REVIEW = "review";
  private static final String CONFIRM = "confirm";
  private static final Set<String> NOT_CARRIED = Set.of("action", "file");

  /**
   * What the step's form holds for the page that it stands in for.
   *
   * @param needsFile whether the table is too large to travel, and must be chosen again
   */
  public record Carried(String path, List<Step.Hidden> fields, boolean needsFile) {}

  /** Whether the button was one of the step's, or the one that leads to it. */
  public boolean isOfStep() {
    return submission.action().equals(REVIEW) || submission.action().equals(CONFIRM);
  }

  /** A new file, else the table that the step is about, else the text in the box if any. */
  public Optional<Source> source() {
    Optional<String> carried = submission.form().text(StepForm.TABLE).filter(any -> isOfStep());
    if (submission.file().isPresent() || carried.isEmpty()) {
      Optional<String> text = Optional.of(submission.paste()).filter(it -> !it.isBlank());
      return submission.file().map(Source::file).or(() -> text.map(Source::text));
    }
    if (carried.get().isEmpty()) {
      throw Refusal.of(Refusal.Kind.INVALID, Place.ROOT, "review.noFile");
    }
    return Optional.of(Source.unpack(carried.get(), limits));
  }

  /** A table that has just come is read as the last with its headings was, if {@code recalls}. */
  public Reading read(Source source, boolean recalls) {
    Reviewer reviewer = new Reviewer(kind, source, limits);
    return switch (submission.action()) {
      case REVIEW -> reviewer.review(form());
      case CONFIRM -> reviewer.confirm(form());
      default -> reviewer.first(recalls ? memory() : new Memory(List.of()));
    };
  }

  /** The step for a reading that is open. */
  public Response ask(Reading reading) {
    Step step = new Step(kind, reading, form(), visit.language());
    String path = kind == TableKind.JOBS ? "/" : "/estimate";
    if (visit.wantsFragment()) {
      return visit.html(
          step.status(), Templates.step(visit, step, new Carried(path, List.of(), false)));
    }
    return withTable(
        reading,
        table -> {
          Carried carried = new Carried(path, carried(table), table.isEmpty());
          return visit.html(step.status(), Templates.page(visit, step, carried));
        });
  }

  /** The step again, for a table that was confirmed and then refused. */
  public Response ask(Reading confirmed, Refusal refusal) {
    return ask(new Reviewer(kind, confirmed.source(), limits).refused(confirmed, refusal));
  }

  /** The page after a table was read or refused, which is given any way back to the step. */
  public Response finish(Reading reading, Function<List<WayBack>, Response> page) {
    if (reading.stage() == Reading.Stage.CONFIRMED) {
      Memory memory =
          new Reviewer(kind, reading.source(), limits).remember(reading, form(), memory());
      visit.setCookie(Memory.COOKIE, memory.text());
    }
    if (reading.preview().isEmpty()) {
      return page.apply(List.of());
    }
    if (visit.wantsFragment()) {
      return page.apply(List.of(WayBack.scripted(reading)));
    }
    return withTable(reading, table -> page.apply(List.of(WayBack.carrying(reading, table))));
  }

  /** A page that is too large for the platform with the table in it is sent without. */
  private static Response withTable(Reading reading, Function<String, Response> page) {
    String table = reading.source().packed();
    try {
      return page.apply(table);
    } catch (Refusal refusal) {
      if (table.isEmpty() || refusal.kind() != Refusal.Kind.TOO_LARGE) {
        throw refusal;
      }
      return page.apply("");
    }
  }

  private List<Step.Hidden> carried(String table) {
    Form form = submission.form();
    List<Step.Hidden> fields = new ArrayList<>(List.of(new Step.Hidden(StepForm.TABLE, table)));
    for (String name : form.names()) {
      if (!NOT_CARRIED.contains(name) && !name.startsWith(StepForm.PREFIX)) {
        form.texts(name).forEach(value -> fields.add(new Step.Hidden(name, value)));
      }
    }
    return fields;
  }

  private StepForm form() {
    return new StepForm(submission.form());
  }

  private Memory memory() {
    return Memory.parse(visit.cookie(Memory.COOKIE).orElse(""));
  }
}
