package org.hasten.http;

import static java.nio.charset.StandardCharsets.US_ASCII;

import io.vertx.core.Vertx;
import io.vertx.ext.web.Router;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.util.concurrent.CompletableFuture;

/**
 * A bare server on loopback with only the handlers that a test installs, so that the test can give
 * them limits that it reaches at once, or timeouts that it never reaches.
 */
final class TestServer implements AutoCloseable {
  static final long NEVER_MILLIS = 3_600_000;

  private static final String HOST = "127.0.0.1";
  private static final HttpClient CLIENT =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

  private final Vertx vertx = Vertx.vertx();
  private final Router router = Router.router(vertx);
  private final int port;

  TestServer() {
    new RefusalHandler().install(router);
    var listening = vertx.createHttpServer().requestHandler(router).listen(0, HOST);
    port = listening.toCompletionStage().toCompletableFuture().join().actualPort();
  }

  Router router() {
    return router;
  }

  CompletableFuture<HttpResponse<String>> get(String path) {
    return send("GET", path, BodyPublishers.noBody());
  }

  CompletableFuture<HttpResponse<String>> post(String path, int bodyBytes) {
    return send("POST", path, BodyPublishers.ofByteArray(new byte[bodyBytes]));
  }

  /** A POST in chunks, which declares no length. */
  CompletableFuture<HttpResponse<String>> postUndeclared(String path, int bodyBytes) {
    byte[] body = new byte[bodyBytes];
    return send("POST", path, BodyPublishers.ofInputStream(() -> new ByteArrayInputStream(body)));
  }

  private CompletableFuture<HttpResponse<String>> send(
      String method, String path, HttpRequest.BodyPublisher body) {
    URI uri = URI.create("http://" + HOST + ":" + port + path);
    HttpRequest request = HttpRequest.newBuilder(uri).method(method, body).build();
    return CLIENT.sendAsync(request, HttpResponse.BodyHandlers.ofString());
  }

  /** Starts a POST that announces one length and sends another, and reads nothing. */
  Socket open(String path, int announced, int sent) throws IOException {
    Socket socket = new Socket(HOST, port);
    String head = "POST %s HTTP/1.1\r\nHost: test\r\nContent-Length: %s\r\n\r\n";
    socket.getOutputStream().write(head.formatted(path, announced).getBytes(US_ASCII));
    socket.getOutputStream().write(new byte[sent]);
    return socket;
  }

  /** The status line and the headers of the response. */
  static String head(Socket socket) throws IOException {
    InputStream in = socket.getInputStream();
    StringBuilder head = new StringBuilder();
    for (int next; head.indexOf("\r\n\r\n") < 0 && (next = in.read()) >= 0; ) {
      head.append((char) next);
    }
    return head.toString();
  }

  @Override
  public void close() {
    vertx.close().toCompletionStage().toCompletableFuture().join();
  }
}
