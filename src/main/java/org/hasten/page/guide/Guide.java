package org.hasten.page.guide;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.stream.Stream;
import org.hasten.http.OpenAccess;
import org.hasten.model.Limits;
import org.hasten.model.Problem;
import org.hasten.model.Rule;
import org.hasten.page.Visit;
import org.hasten.page.report.Report;
import org.hasten.page.report.Wording;
import org.hasten.page.sheet.Examples;
import org.hasten.page.sheet.Sheet;
import org.hasten.page.sheet.SheetReader;
import org.hasten.solver.Solver;

/** The pages to read. Their charts and results come from the solver, so they cannot go stale. */
@Path("/")
public final class Guide {
  @CheckedTemplate(basePath = "guide")
  static final class Templates {
    private Templates() {}

    static native TemplateInstance how(Visit page, Report example, List<Report> counter);

    static native TemplateInstance reference(Visit page, Reference reference);
  }

  private final Limits limits;
  private final Solver solver;
  private final OpenAccess access;

  Guide(Limits limits, Solver solver, OpenAccess access) {
    this.access = access;
    this.limits = limits;
    this.solver = solver;
  }

  @GET
  @Path("how")
  public Response how(RoutingContext context) {
    Visit visit = new Visit(context, limits);
    List<Report> counter =
        Stream.of(Rule.PUBLISHED, Rule.OPTIMAL)
            .map(rule -> report("counter", rule, visit))
            .toList();
    return visit.html(200, Templates.how(visit, report("ingots", Rule.OPTIMAL, visit), counter));
  }

  @GET
  @Path("reference")
  public Response reference(RoutingContext context) {
    Visit visit = new Visit(context, limits);
    Reference reference = new Reference(visit, !access.isOpenTo(context));
    return visit.html(200, Templates.reference(visit, reference));
  }

  private Report report(String example, Rule rule, Visit visit) {
    Sheet sheet = Examples.named(example, visit.language());
    Problem problem = new SheetReader(sheet).read(Limits.DEFAULT).toProblem().withRule(rule);
    Wording words = new Wording(visit.language(), sheet.timeUnit(), sheet.resourceUnit());
    return new Report(problem, solver.solve(problem), limits, words);
  }
}
