package org.hasten.api;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.dialect.Dialects;
import io.restassured.response.Response;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Locale;
import org.hasten.http.WebFiles;

/** Holds real calls to the OpenAPI document, with a stock validator of JSON Schema. */
final class OpenApi {
  private static final SchemaRegistry SCHEMAS = SchemaRegistry.withDialect(Dialects.getOpenApi31());

  /** An answer's schema is open, for later fields. Here it is closed, so that none is left out. */
  static final JsonNode DOCUMENT = closed(json(WebFiles.read("openapi.json")));

  private OpenApi() {}

  /**
   * The status, the media type, Hasten's own headers, a JSON body and its code are all as
   * described.
   */
  static void assertDescribes(String address, Response answer) {
    JsonNode responses = operation(address).required("responses");
    String status = Integer.toString(answer.statusCode());
    JsonNode described = resolve(responses.required(responses.has(status) ? status : "default"));
    List<String> headers =
        described
            .required("headers")
            .propertyStream()
            .map(it -> it.getKey().toLowerCase(Locale.ROOT))
            .toList();
    assertThat(answer.headers().asList())
        .map(header -> header.getName().toLowerCase(Locale.ROOT))
        .filteredOn(name -> name.matches("hasten-.*|request-id|retry-after"))
        .contains("request-id")
        .isSubsetOf(headers);
    String type = answer.contentType().split(";")[0];
    JsonNode schema = described.required("content").required(type).required("schema");
    if (type.endsWith("json")) {
      assertThat(violations(schema, json(answer.asByteArray()))).as(address).isEmpty();
    }
    if (answer.statusCode() >= 400) {
      JsonNode code =
          DOCUMENT.required("x-error-codes").required(answer.jsonPath().getString("code"));
      assertThat(code.required("status").asText()).as("%s", code).contains(status);
    }
  }

  static List<String> requestViolations(String address, JsonNode body) {
    return violations(
        operation(address).requiredAt("/requestBody/content/application~1json/schema"), body);
  }

  private static List<String> violations(JsonNode schema, JsonNode value) {
    ObjectNode root = schema.deepCopy();
    root.set("components", DOCUMENT.required("components"));
    return SCHEMAS.getSchema(root).validate(value).stream().map(Object::toString).toList();
  }

  private static JsonNode operation(String address) {
    return DOCUMENT.required("paths").required(address.split("\\?")[0]).required("post");
  }

  private static JsonNode resolve(JsonNode node) {
    return node.has("$ref") ? DOCUMENT.requiredAt(node.get("$ref").asText().substring(1)) : node;
  }

  private static JsonNode closed(JsonNode document) {
    document
        .at("/components/schemas")
        .forEach(it -> ((ObjectNode) it).put("additionalProperties", false));
    return document;
  }

  static JsonNode json(byte[] bytes) {
    try {
      return new ObjectMapper().readTree(bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
