package org.hasten.local;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.net.URLDecoder;
import java.util.Base64;
import java.util.List;
import java.util.Map;

/** A REST API's proxy event, put together piece by piece. */
public final class Event {
  static final ObjectMapper JSON = new ObjectMapper();
  private static final List<String> FRAMING = List.of("Content-Length", "Transfer-Encoding");

  private final ObjectNode json = JSON.createObjectNode();

  public Event(String method, String path) {
    json.put("httpMethod", method).put("path", path);
  }

  /** Notes the path as the client wrote it, and what the gateway matched it to. */
  public Event routed(String wholePath, String resource, String proxy) {
    json.put("resource", resource).withObject("/requestContext").put("path", wholePath);
    if (!proxy.isEmpty()) {
      json.putObject("pathParameters").put("proxy", proxy);
    }
    return this;
  }

  public Event requestId(String id) {
    json.withObject("/requestContext").put("requestId", id);
    return this;
  }

  public Event key(String id, String secret) {
    json.withObject("/requestContext/identity").put("apiKeyId", id).put("apiKey", secret);
    return this;
  }

  /** All but those that frame the body, which the gateway does not pass on. */
  public Event headers(Map<String, List<String>> headers) {
    ObjectNode passed = json.putObject("multiValueHeaders");
    headers.forEach(
        (name, values) -> {
          if (FRAMING.stream().noneMatch(name::equalsIgnoreCase)) {
            passed.set(name, JSON.valueToTree(values));
          }
        });
    return this;
  }

  Event query(String query) {
    ObjectNode parameters = json.putObject("multiValueQueryStringParameters");
    for (String pair : query.split("&")) {
      String[] parts = pair.split("=", 2);
      parameters
          .withArrayProperty(URLDecoder.decode(parts[0], UTF_8))
          .add(parts.length == 1 ? "" : URLDecoder.decode(parts[1], UTF_8));
    }
    return this;
  }

  /** Always in base64, since the template makes every media type binary. */
  public Event body(byte[] body) {
    if (body.length > 0) {
      json.put("isBase64Encoded", true).put("body", Base64.getEncoder().encodeToString(body));
    }
    return this;
  }

  public byte[] toBytes() throws IOException {
    return JSON.writeValueAsBytes(json);
  }
}
