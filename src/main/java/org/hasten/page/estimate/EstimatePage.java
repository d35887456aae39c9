package org.hasten.page.estimate;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.hasten.http.WebFiles;
import org.hasten.model.Internal;
import org.hasten.model.Limits;
import org.hasten.model.Refusal;
import org.hasten.page.Intake;
import org.hasten.page.Submission;
import org.hasten.page.Visit;
import org.hasten.page.review.Reading;
import org.hasten.page.review.Source;
import org.hasten.page.review.TableKind;
import org.hasten.page.review.WayBack;
import org.hasten.text.Language;

/** Estimates from past runs. Like the calculator, it opens on an example and posts to itself. */
@Path("/estimate")
public final class EstimatePage {
  @CheckedTemplate(basePath = "estimate")
  static final class Templates {
    private Templates() {}

    static native TemplateInstance page(Visit page, Fitting fitting, Offer offer);

    static native TemplateInstance workspace(Visit page, Fitting fitting, Offer offer);

    static native TemplateInstance answer(Visit page, Fitting fitting, Offer offer);
  }

  /**
   * The ways to the step that shows how a table is read.
   *
   * @param waysBack one for a table that has just replaced the log
   * @param forBox whether there is one for the text of the box
   * @param isUnsure whether that text would not go straight in, were it a file
   * @param fileName that of the table, which must go back with it
   */
  @Internal
  public record Offer(List<WayBack> waysBack, boolean forBox, boolean isUnsure, String fileName) {
    static final Offer NONE = new Offer(List.of(), false, false, "");
  }

  private final Limits limits;

  EstimatePage(Limits limits) {
    this.limits = limits.forCalculator();
  }

  @GET
  public Response open(RoutingContext context) {
    Visit visit = new Visit(context, limits);
    byte[] example = WebFiles.read("examples/runs_" + visit.language().code() + ".csv");
    String log = visit.asksForSaved() ? "" : new String(example, UTF_8);
    Fitting fitting = Fitting.of(log, false, limits, visit.language());
    return visit.html(fitting.status(), Templates.page(visit, fitting, Offer.NONE));
  }

  @POST
  public Response submit(RoutingContext context) {
    Visit visit = new Visit(context, limits);
    Submission posted = visit.submission();
    Submission submission =
        new Submission(posted.form().withFileNames("file", FileNames.FIELD), posted.multipart());
    Fitting.requireShort(submission.paste());
    Intake intake = new Intake(visit, submission, TableKind.RUNS, limits);
    Source source;
    try {
      if (SeveralFiles.areIn(intake)) {
        return new SeveralFiles(intake).takeIn(log -> show(intake, fit(intake, log), Offer.NONE));
      }
      source = intake.source().orElse(null);
    } catch (Refusal refusal) {
      return show(intake, refused(intake, refusal), Offer.NONE);
    }
    if (source == null) {
      return show(intake, asTyped(intake), Offer.NONE);
    }
    // A remembered choice must not be applied again to the text that it gave.
    boolean isBox = source.isText(submission.paste());
    Reading reading = intake.read(source, !isBox || !LogText.isOwn(submission.paste()));
    if (isBox && !intake.isOfStep()) {
      // A cell that was mistyped is mended in the box.
      boolean isUnsure =
          !reading.picks().isEmpty() || (reading.isOpen() && !reading.hasOnlyBadCells());
      if (!isUnsure || !asksToRead(intake)) {
        return show(
            intake,
            asTyped(intake),
            new Offer(List.of(), reading.preview().isPresent(), isUnsure, ""));
      }
    }
    return reading.isOpen() ? intake.ask(reading) : takeIn(intake, reading);
  }

  /** Typing, cancelling and changing the language leave the text as it is. */
  private static boolean asksToRead(Intake intake) {
    String action = intake.submission().action();
    return action.equals("import") || (action.isEmpty() && !intake.visit().wantsFragment());
  }

  private Response takeIn(Intake intake, Reading reading) {
    Fitting fitting;
    try {
      String text = intake.submission().paste();
      String title = reading.source().isFile() ? FileNames.job(fileName(intake)) : "";
      Language language = intake.visit().language();
      fitting = Fitting.of(reading, title, text, isShared(intake), limits, language);
    } catch (Refusal refusal) {
      if (reading.stage() == Reading.Stage.CONFIRMED) {
        return intake.ask(reading, refusal);
      }
      fitting = refused(intake, refusal);
    }
    Fitting shown = fitting;
    return intake.finish(
        reading, back -> show(intake, shown, new Offer(back, false, false, fileName(intake))));
  }

  private static String fileName(Intake intake) {
    return intake.submission().form().text(FileNames.FIELD).orElse("");
  }

  private Fitting fit(Intake intake, FileLog log) {
    return Fitting.of(log, isShared(intake), limits, intake.visit().language());
  }

  private Fitting asTyped(Intake intake) {
    return Fitting.of(
        intake.submission().paste(), isShared(intake), limits, intake.visit().language());
  }

  private static Fitting refused(Intake intake, Refusal refusal) {
    intake.visit().observer().refused(refusal);
    return Fitting.refused(
        refusal, intake.submission().paste(), isShared(intake), intake.visit().language());
  }

  private static boolean isShared(Intake intake) {
    return intake.submission().form().text("sharedExponent").isPresent();
  }

  private static Response show(Intake intake, Fitting fitting, Offer offer) {
    Visit visit = intake.visit();
    if (!visit.wantsFragment()) {
      return visit.html(fitting.status(), Templates.page(visit, fitting, offer));
    }
    return visit.html(
        fitting.status(),
        intake.submission().action().isEmpty()
            ? Templates.answer(visit, fitting, offer)
            : Templates.workspace(visit, fitting, offer));
  }
}
