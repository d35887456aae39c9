package org.hasten.page;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLEncoder;
import org.hasten.format.json.ProblemWriter;
import org.hasten.format.link.ShareLink;
import org.hasten.model.Problem;
import org.hasten.model.Refusal;
import org.hasten.page.origins.Origins;

/**
 * What opens under the toolbar.
 *
 * @param kind {@code link}, {@code bareLink} (with no room for what the logs said), {@code file}
 *     (too large for a link), {@code call}, {@code refused}, or empty
 * @param text what there is to copy, or the reason for a refusal
 */
public record Panel(int status, String kind, String text) {
  static final Panel NONE = new Panel(200, "", "");

  /** API Gateway allows 10,240 characters for the request line and the headers together. */
  private static final int LONGEST_QUERY = 7_500;

  static Panel link(ShareLink link, String estimates, Visit visit) {
    String token = link.token().orElse(null);
    if (token == null) {
      return new Panel(200, "file", "");
    }
    String bare = visit.address("/?p=" + token);
    if (estimates.isEmpty()) {
      return new Panel(200, "link", bare);
    }
    // The token goes last, so that its checksum tells of a link that was cut short.
    String query = Origins.SETTING + '=' + URLEncoder.encode(estimates, UTF_8) + "&p=" + token;
    return query.length() <= LONGEST_QUERY
        ? new Panel(200, "link", visit.address("/?" + query))
        : new Panel(200, "bareLink", bare);
  }

  /**
   * No line of the JSON can end the shell's quoted text, since JSON escapes an id's line breaks.
   */
  static Panel call(Problem problem, Visit visit) {
    String command =
        "curl "
            + visit.address("/api/v1/solve")
            + " \\\n  -H \"X-API-Key: $HASTEN_API_KEY\" -H 'Content-Type: application/json'"
            + " \\\n  --data-binary @- <<'JSON'\n"
            + new String(ProblemWriter.problem(problem).toBytes(), UTF_8)
            + "\nJSON\n";
    return new Panel(200, "call", command);
  }

  static Panel refused(Refusal refusal, Visit visit) {
    visit.observer().refused(refusal);
    return new Panel(
        refusal.kind().status(), "refused", refusal.summary().forPage().in(visit.language()));
  }
}
