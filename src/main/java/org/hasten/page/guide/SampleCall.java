package org.hasten.page.guide;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.util.List;
import org.hasten.http.WebFiles;
import org.hasten.model.Internal;

/**
 * A route's example from the OpenAPI document, as programs to copy and with its answer.
 *
 * @param address the route's whole address, without the query
 * @param example JSON, or the text of a table
 */
@Internal
public record SampleCall(
    String id, String address, String contentType, JsonNode example, boolean needsKey) {
  /** A whole program that makes the call and prints the answer. */
  public record Program(String key, String language, String text) {}

  /** A table cannot hold its goal, so that goes in the query. */
  public String query() {
    return example.isTextual() ? "budget=10" : "";
  }

  public String body() {
    return example.isTextual() ? example.asText() : Literal.JSON.of(example);
  }

  public long bodyLines() {
    return body().lines().count() + 1;
  }

  /** Stored, so that no visit solves anything. A test holds it to what the route answers. */
  public String answer() {
    return new String(WebFiles.read("examples/answers/" + id + ".json"), UTF_8).strip();
  }

  public List<Program> programs() {
    return List.of(
        new Program("curl", "curl", curl()),
        new Program("python", "Python", python()),
        new Program("javascript", "JavaScript", javaScript()));
  }

  String curl() {
    String key = needsKey ? "\n  -H \"X-API-Key: $HASTEN_API_KEY\" \\" : "";
    return """
        curl %s \\%s
          -H 'Content-Type: %s' \\
          --data-binary %s"""
        .formatted(forShell(url()), key, contentType, forShell(body()));
  }

  private String python() {
    return """
        import json%s
        from urllib.request import Request, urlopen

        body = %s
        request = Request(
            %s,
            data=%s.encode(),
            headers={"Content-Type": "%s"%s},
        )
        with urlopen(request) as response:
            print(json.dumps(json.load(response), indent=2))"""
        .formatted(
            needsKey ? "\nimport os" : "",
            Literal.PYTHON.of(example),
            new TextNode(url()),
            example.isTextual() ? "body" : "json.dumps(body)",
            contentType,
            needsKey ? ", \"X-API-Key\": os.environ[\"HASTEN_API_KEY\"]" : "");
  }

  private String javaScript() {
    return """
        const body = %s;
        const response = await fetch(%s, {
          method: "POST",
          headers: { "Content-Type": "%s"%s },
          %s,
        });
        console.log(JSON.stringify(await response.json(), null, 2));"""
        .formatted(
            Literal.JSON.of(example),
            new TextNode(url()),
            contentType,
            needsKey ? ", \"X-API-Key\": process.env.HASTEN_API_KEY" : "",
            example.isTextual() ? "body" : "body: JSON.stringify(body)");
  }

  private String url() {
    return query().isEmpty() ? address : address + '?' + query();
  }

  private static String forShell(String text) {
    return '\'' + text.replace("'", "'\\''") + '\'';
  }
}
