package org.hasten.bare;

import io.quarkus.funqy.Funq;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;

/** One function and one page, so that the build leaves none of the extensions out. */
@Path("/")
public final class Bare {
  @CheckedTemplate(basePath = "")
  static final class Templates {
    private Templates() {}

    static native TemplateInstance page(String title);
  }

  @Funq("nothing")
  public String nothing() {
    return "";
  }

  @GET
  public TemplateInstance page() {
    return Templates.page("Bare");
  }
}
