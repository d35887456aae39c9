package org.hasten.local;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Base64;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.zip.GZIPOutputStream;

/**
 * A stand-in for the REST API: the template's routes, keys, refusals and compression, with the
 * platform's limits on size. It has no rate limits or quotas of its own.
 */
public final class Gateway implements AutoCloseable {
  /**
   * How the API is reached.
   *
   * @param prefix a stage such as {@code /prod}, or a custom domain's base path, which may be empty
   */
  public record Front(String prefix, boolean customDomain) {}

  private static final int MOST_BYTES = 10 << 20;
  private static final String OWN_ID = "x-amzn-RequestId";

  private final Template template;
  private final Function function;
  private final Front front;
  private final Map<String, String> idsBySecret;
  private final Loopback server;

  public Gateway(
      Template template, Function function, Front front, Map<String, String> idsBySecret, int port)
      throws IOException {
    this.template = template;
    this.function = function;
    this.front = front;
    this.idsBySecret = idsBySecret;
    this.server = new Loopback(port, this::serve);
  }

  /** Where the application is, with no final slash. */
  public String url() {
    return "http://" + server.address() + front.prefix();
  }

  private void serve(HttpExchange exchange) throws IOException {
    String id = UUID.randomUUID().toString();
    exchange.getResponseHeaders().set(OWN_ID, id);
    byte[] body = exchange.getRequestBody().readAllBytes();
    if (body.length > MOST_BYTES) {
      String text = "HTTP content length exceeded " + MOST_BYTES + " bytes.";
      sendFixed(exchange, 413, "text; charset=utf-8", text);
      return;
    }
    String whole = exchange.getRequestURI().getRawPath();
    String path = whole.equals(front.prefix()) ? "/" : withoutPrefix(whole);
    Optional<Template.Route> route = template.route(exchange.getRequestMethod(), path);
    if (path.isEmpty()) {
      sendFixed(exchange, 403, "application/json", "{\"message\":\"Forbidden\"}");
      return;
    }
    if (route.isEmpty()) {
      refuse(exchange, 403, "DEFAULT_4XX");
      return;
    }
    Event event =
        new Event(exchange.getRequestMethod(), front.customDomain() ? whole : path)
            .routed(whole, route.get().resource(), route.get().proxy(path).orElseThrow())
            .requestId(id)
            .headers(exchange.getRequestHeaders())
            .body(body);
    Optional.ofNullable(exchange.getRequestURI().getRawQuery()).ifPresent(event::query);
    if (route.get().needsKey()) {
      String secret = header(exchange, "X-API-Key");
      if (!idsBySecret.containsKey(secret)) {
        refuse(exchange, 403, "INVALID_API_KEY");
        return;
      }
      event.key(idsBySecret.get(secret), secret);
    }
    invoke(exchange, event.toBytes());
  }

  private String withoutPrefix(String whole) {
    return whole.startsWith(front.prefix() + "/") ? whole.substring(front.prefix().length()) : "";
  }

  private void invoke(HttpExchange exchange, byte[] event) throws IOException {
    if (event.length > RuntimeApi.MOST_BYTES) {
      sendFixed(exchange, 413, "application/json", "{\"message\": \"Request Too Long\"}");
      return;
    }
    JsonNode answer;
    try {
      answer = Event.JSON.readTree(function.invoke(event));
    } catch (Function.Throttled e) {
      refuse(exchange, 500, "DEFAULT_5XX");
      return;
    } catch (IOException e) {
      System.err.println(e.getMessage());
      refuse(exchange, 502, "DEFAULT_5XX");
      return;
    }
    Headers headers = exchange.getResponseHeaders();
    answer
        .path("multiValueHeaders")
        .forEachEntry((name, values) -> values.forEach(value -> headers.add(name, value.asText())));
    headers.remove("Content-Length");
    String text = answer.path("body").asText("");
    boolean binary = answer.path("isBase64Encoded").asBoolean();
    byte[] body = binary ? Base64.getDecoder().decode(text) : text.getBytes(UTF_8);
    Loopback.send(exchange, answer.required("statusCode").asInt(), compress(exchange, body));
  }

  private byte[] compress(HttpExchange exchange, byte[] body) throws IOException {
    int least = template.properties("Api").required("MinimumCompressionSize").asInt();
    if (body.length < least || !header(exchange, "Accept-Encoding").contains("gzip")) {
      return body;
    }
    exchange.getResponseHeaders().set("Content-Encoding", "gzip");
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream gzip = new GZIPOutputStream(packed)) {
      gzip.write(body);
    }
    return packed.toByteArray();
  }

  /** Sends one of the refusals that the template words. */
  private void refuse(HttpExchange exchange, int status, String type) throws IOException {
    JsonNode refusal = template.properties("Api").required("GatewayResponses").required(type);
    Headers headers = exchange.getResponseHeaders();
    refusal
        .at("/ResponseParameters/Headers")
        .forEachEntry((name, value) -> headers.set(name, mapped(value.asText(), headers)));
    String body = refusal.required("ResponseTemplates").required("application/json").asText();
    Loopback.send(exchange, status, body.getBytes(UTF_8));
  }

  /** The template maps a header to a text in quotes, or to the call's id. */
  private static String mapped(String expression, Headers answer) {
    return expression.equals("context.requestId")
        ? answer.getFirst(OWN_ID)
        : expression.replace("'", "");
  }

  /** Sends a refusal in AWS's own words. No template can change those of a 413. */
  private static void sendFixed(HttpExchange exchange, int status, String type, String body)
      throws IOException {
    exchange.getResponseHeaders().set("Content-Type", type);
    Loopback.send(exchange, status, body.getBytes(UTF_8));
  }

  private static String header(HttpExchange exchange, String name) {
    return Optional.ofNullable(exchange.getRequestHeaders().getFirst(name)).orElse("");
  }

  @Override
  public void close() {
    server.close();
  }
}
