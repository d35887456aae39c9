package org.hasten.page.working;

import io.quarkus.qute.TemplateExtension;
import java.util.List;
import org.hasten.page.Solved;

/** The part of an answer that holds the working. Nothing is computed while it is closed. */
public record WorkingSection(Solved solved) {
  @TemplateExtension
  static WorkingSection workingSection(Solved solved) {
    return new WorkingSection(solved);
  }

  /** Without a script the section's button says so, and afterwards a hidden field. */
  public boolean isOpen() {
    return switch (solved.sheet().setting("action")) {
      case "working:show" -> true;
      case "working:hide" -> false;
      default -> solved.sheet().setting("working").equals("open");
    };
  }

  /** An open section stays, to say why it has no working. */
  public boolean isShown() {
    return isOpen() || Derivation.appliesTo(solved.problem());
  }

  /** One, or none for a problem beyond the plain model. */
  public List<Working> workings() {
    return Working.of(solved.problem(), solved.plan(), solved.words().language()).stream().toList();
  }
}
