package org.hasten.page;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hasten.format.link.ShareLink;
import org.hasten.format.table.PlanTables;
import org.hasten.format.table.Template;
import org.hasten.model.Internal;
import org.hasten.model.Limits;
import org.hasten.model.Problem;
import org.hasten.model.Refusal;
import org.hasten.page.origins.Origins;
import org.hasten.page.planning.Change;
import org.hasten.page.planning.Planned;
import org.hasten.page.planning.ProgressForm;
import org.hasten.page.planning.Slider;
import org.hasten.page.report.Report;
import org.hasten.page.review.Reading;
import org.hasten.page.review.Source;
import org.hasten.page.review.TableKind;
import org.hasten.page.review.WayBack;
import org.hasten.page.sheet.Editor;
import org.hasten.page.sheet.Examples;
import org.hasten.page.sheet.Import;
import org.hasten.page.sheet.Links;
import org.hasten.page.sheet.Mistake;
import org.hasten.page.sheet.Sheet;
import org.hasten.solver.Solver;

/**
 * The calculator. One form posts to one route, and the button's {@code action} says what to do.
 * Without a script the reply is the whole page; htmx gets only the part that changes.
 */
@Path("/")
public final class Calculator {
  @CheckedTemplate(basePath = "calculator")
  static final class Templates {
    private Templates() {}

    static native TemplateInstance page(
        Visit page, Editor editor, Answer answer, Panel panel, List<WayBack> waysBack);

    static native TemplateInstance workspace(
        Visit page, Editor editor, Answer answer, Panel panel, List<WayBack> waysBack);

    static native TemplateInstance update(Visit page, Answer answer);

    static native TemplateInstance panel(Visit page, Panel panel);
  }

  /**
   * The report, or else the mistakes that stand in its way. A blank sheet has neither.
   *
   * @param remedy for due times that are out of reach, the change that asks for the least lateness
   */
  public record Answer(
      int status,
      List<Report> reports,
      List<Mistake> mistakes,
      Optional<Shown> shown,
      Optional<ProgressForm> progress,
      String remedy) {
    /** What the parts around the report need. */
    @Internal
    public record Shown(Solved solved, Planned planned, Optional<Slider> slider) {}

    public Answer(int status, List<Report> reports, List<Mistake> mistakes) {
      this(status, reports, mistakes, Optional.empty(), Optional.empty(), "");
    }

    static Answer withNoPlan(
        int status, List<Mistake> mistakes, Optional<ProgressForm> progress, String remedy) {
      return new Answer(status, List.of(), mistakes, Optional.empty(), progress, remedy);
    }
  }

  private final Limits limits;
  private final Solver solver;

  Calculator(Limits limits, Solver solver) {
    this.limits = limits.forCalculator();
    this.solver = solver;
  }

  @GET
  public Response open(RoutingContext context) {
    Visit visit = new Visit(context, limits);
    if (visit.asksForSaved()) {
      return show(visit, Import.nothing(Sheet.blank()), Panel.NONE);
    }
    Optional<String> token = visit.query("p");
    if (token.isEmpty()) {
      Sheet example = Examples.named(visit.query("example").orElse(""), visit.language());
      return show(visit, Import.nothing(example), Panel.NONE);
    }
    try {
      Sheet shared = Sheet.of(ShareLink.read(token.get(), limits).problem());
      String estimates = visit.query(Origins.SETTING).orElse("");
      return show(
          visit, Import.shared(shared.with(Map.of(Origins.SETTING, estimates))), Panel.NONE);
    } catch (Refusal refusal) {
      if (!Visit.wantsPage(context.request())) {
        throw refusal;
      }
      return show(visit, Import.nothing(Sheet.blank()), Panel.refused(refusal, visit));
    }
  }

  @POST
  public Response submit(RoutingContext context) {
    Visit visit = new Visit(context, limits);
    Submission submission = visit.submission();
    Sheet sheet = Change.apply(Links.followRenames(Sheet.read(submission.form(), limits)));
    String action = submission.action();
    Optional<Download> download = Download.forAction(action);
    if (download.isPresent() || action.equals("share") || action.equals("call")) {
      return export(visit, submission, sheet, download);
    }
    if (action.isEmpty() && visit.wantsFragment()) {
      Answer answer = answer(visit, Import.nothing(sheet));
      return visit.html(answer.status(), Templates.update(visit, answer));
    }
    Intake intake = new Intake(visit, submission, TableKind.JOBS, limits);
    return action.isEmpty() || action.equals("import") || intake.isOfStep()
        ? takeIn(intake, sheet.edited(action))
        : show(visit, Import.pending(sheet.edited(action), submission.paste()), Panel.NONE);
  }

  @GET
  @Path("template.xlsx")
  public Response workbookTemplate(RoutingContext context) {
    Visit visit = new Visit(context, limits);
    return visit.download(
        "hasten-jobs.xlsx", PlanTables.XLSX_TYPE, out -> Template.xlsx(visit.language(), out));
  }

  @GET
  @Path("template.csv")
  public Response csvTemplate(RoutingContext context) {
    Visit visit = new Visit(context, limits);
    return visit.download(
        "hasten-jobs.csv", PlanTables.CSV_TYPE, out -> Template.csv(visit.language(), out));
  }

  /** A refusal changes nothing. */
  private Response takeIn(Intake intake, Sheet sheet) {
    Visit visit = intake.visit();
    String paste = intake.submission().paste();
    Optional<Source> source;
    try {
      source = intake.source();
    } catch (Refusal refusal) {
      return show(visit, refused(visit, sheet, refusal, paste), Panel.NONE);
    }
    if (source.isEmpty()) {
      return show(visit, Import.nothing(sheet), Panel.NONE);
    }
    Reading reading =
        Import.isJson(source.get())
            ? Reading.unseen(source.get())
            : intake.read(source.get(), true);
    if (reading.isOpen()) {
      return intake.ask(reading);
    }
    Import imported;
    try {
      imported = Import.into(sheet, reading, paste, limits, visit.language());
    } catch (Refusal refusal) {
      if (reading.stage() == Reading.Stage.CONFIRMED) {
        return intake.ask(reading, refusal);
      }
      imported = refused(visit, sheet, refusal, paste);
    }
    Import shown = imported;
    Answer answer = answer(visit, shown);
    return intake.finish(reading, back -> show(visit, shown, answer, Panel.NONE, back));
  }

  private static Import refused(Visit visit, Sheet sheet, Refusal refusal, String paste) {
    visit.observer().refused(refusal);
    return Import.refused(sheet, refusal, paste);
  }

  private Response export(
      Visit visit, Submission submission, Sheet sheet, Optional<Download> download) {
    Answering answering = new Answering(visit, limits, solver);
    Panel panel;
    try {
      if (download.isPresent()) {
        return download
            .get()
            .send(visit, () -> answering.problem(sheet), () -> answering.plan(sheet));
      }
      Problem problem = answering.problem(sheet);
      panel =
          submission.action().equals("share")
              ? Panel.link(
                  new ShareLink(problem),
                  Origins.narrowed(sheet.setting(Origins.SETTING), problem.jobs()),
                  visit)
              : Panel.call(problem, visit);
    } catch (Refusal refusal) {
      answering.rethrowIfBusy(refusal);
      panel = Panel.refused(refusal, visit);
    }
    return visit.wantsFragment()
        ? visit.html(panel.status(), Templates.panel(visit, panel))
        : show(visit, Import.pending(sheet, submission.paste()), panel);
  }

  private Response show(Visit visit, Import imported, Panel panel) {
    return show(visit, imported, answer(visit, imported), panel, List.of());
  }

  private Response show(
      Visit visit, Import imported, Answer answer, Panel panel, List<WayBack> waysBack) {
    Editor editor = new Editor(imported, answer.mistakes(), limits, visit.language());
    return visit.html(
        Math.max(Math.max(answer.status(), panel.status()), imported.status()),
        visit.wantsFragment()
            ? Templates.workspace(visit, editor, answer, panel, waysBack)
            : Templates.page(visit, editor, answer, panel, waysBack));
  }

  private Answer answer(Visit visit, Import imported) {
    return new Answering(visit, limits, solver).answer(imported);
  }
}
