package org.hasten.page.guide;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hasten.http.WebFiles;
import org.hasten.model.Internal;
import org.hasten.page.Visit;
import org.hasten.text.Language;

/** The OpenAPI document as the template shows it, in the visitor's language. */
public final class Reference {
  /** A route, with a call to try and the names of the schemas that it takes and gives. */
  public record Route(
      String id,
      String path,
      String summary,
      String description,
      String takes,
      String gives,
      String example,
      List<Member> parameters) {}

  /** A kind of object. */
  public record Schema(String name, String description, List<Member> members) {}

  /** A field, a parameter or a status. {@code schema} names the kind of its items, if any. */
  public record Member(String name, String rules, String schema, String description) {}

  private final Visit visit;
  private final boolean needsKey;
  private final JsonNode document;

  Reference(Visit visit, boolean needsKey) {
    this.visit = visit;
    this.needsKey = needsKey;
    try {
      document = new ObjectMapper().readTree(WebFiles.read("openapi.json"));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public String description() {
    return words(document.path("info"), "description");
  }

  public List<Route> routes() {
    return entries(document.path("paths"))
        .map(path -> route(path.getKey(), path.getValue().path("post")))
        .toList();
  }

  @Internal
  public boolean needsKey() {
    return needsKey;
  }

  /** The example of the route at this path. */
  @Internal
  public SampleCall call(String path) {
    JsonNode operation = document.path("paths").path(path).path("post");
    Map.Entry<String, JsonNode> body = body(operation);
    return new SampleCall(
        operation.path("operationId").asText(),
        visit.address(path),
        body.getKey(),
        body.getValue().path("example"),
        needsKey);
  }

  public List<Schema> schemas() {
    return entries(document.at("/components/schemas"))
        .map(entry -> schema(entry.getKey(), entry.getValue()))
        .toList();
  }

  /** The statuses other than success, which all routes share. */
  public List<Member> refusals() {
    return entries(document.path("paths"))
        .flatMap(path -> entries(path.getValue().at("/post/responses")))
        .filter(status -> status.getValue().has("$ref") && !status.getKey().equals("default"))
        .map(
            status -> {
              JsonNode shared = document.at(status.getValue().path("$ref").asText().substring(1));
              return new Member(status.getKey(), "", "", words(shared, "description"));
            })
        .distinct()
        .toList();
  }

  /** The codes of refusals, each with its statuses. */
  @Internal
  public List<Member> errorCodes() {
    return codes("x-error-codes");
  }

  @Internal
  public List<Member> warningCodes() {
    return codes("x-warning-codes");
  }

  /** They are no enum of a schema, since a generated client would then fail on a new one. */
  private List<Member> codes(String list) {
    return entries(document.path(list))
        .map(
            code ->
                new Member(
                    code.getKey(),
                    code.getValue().path("status").asText(),
                    "",
                    words(code.getValue(), "description")))
        .toList();
  }

  /** The first of the forms that a route takes, by its content type. */
  private static Map.Entry<String, JsonNode> body(JsonNode operation) {
    return entries(operation.at("/requestBody/content")).findFirst().orElseThrow();
  }

  private Route route(String path, JsonNode operation) {
    return new Route(
        operation.path("operationId").asText(),
        path,
        words(operation, "summary"),
        words(operation, "description"),
        nameIn(body(operation).getValue().path("schema")),
        nameIn(operation.at("/responses/200/content").path("application/json").path("schema")),
        call(path).curl(),
        operation
            .path("parameters")
            .valueStream()
            .map(p -> member(p.path("name").asText(), p, p.path("schema"), false))
            .toList());
  }

  private Schema schema(String name, JsonNode schema) {
    List<String> required = texts(schema.path("required")).toList();
    return new Schema(
        name,
        words(schema, "description"),
        entries(schema.path("properties"))
            .map(f -> member(f.getKey(), f.getValue(), f.getValue(), required.contains(f.getKey())))
            .toList());
  }

  private Member member(String name, JsonNode described, JsonNode schema, boolean required) {
    String rules =
        Stream.of(
                type(schema),
                schema.has("minimum") ? "≥ " + schema.get("minimum") : "",
                schema.has("exclusiveMinimum") ? "> " + schema.get("exclusiveMinimum") : "",
                schema.has("default") ? visit.say("reference.default", schema.get("default")) : "",
                required ? visit.say("reference.required") : "")
            .filter(rule -> !rule.isEmpty())
            .collect(Collectors.joining(" · "));
    return new Member(name, rules, nameIn(schema), words(described, "description"));
  }

  private static String type(JsonNode schema) {
    if (schema.has("oneOf")) {
      return schema
          .get("oneOf")
          .valueStream()
          .map(Reference::type)
          .collect(Collectors.joining(" | "));
    }
    if (schema.has("items")) {
      return schema.get("items").has("$ref") ? "array" : "array<" + type(schema.get("items")) + '>';
    }
    return texts(schema.path(schema.has("enum") ? "enum" : "type"))
        .collect(Collectors.joining(" | "));
  }

  private String words(JsonNode node, String field) {
    Language language = visit.language();
    return node.path("x-" + field + '-' + language.code()).asText(node.path(field).asText());
  }

  private static String nameIn(JsonNode reference) {
    String target = reference.findPath("$ref").asText();
    return target.substring(target.lastIndexOf('/') + 1);
  }

  private static Stream<String> texts(JsonNode oneOrMany) {
    return (oneOrMany.isTextual() ? Stream.of(oneOrMany) : oneOrMany.valueStream())
        .map(JsonNode::asText);
  }

  private static Stream<Map.Entry<String, JsonNode>> entries(JsonNode object) {
    return object.properties().stream();
  }
}
