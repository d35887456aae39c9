package org.hasten.local;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpHandler;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/** An HTTP server that only this machine can reach. */
final class Loopback implements AutoCloseable {
  private static final String HOST = "127.0.0.1";

  static {
    // Otherwise each small answer waits 40 ms for an acknowledgement.
    System.setProperty("sun.net.httpserver.nodelay", "true");
  }

  private final ExecutorService threads = Executors.newCachedThreadPool();
  private final HttpServer server;

  /** Port 0 picks a free one. */
  Loopback(int port, HttpHandler handler) throws IOException {
    server = HttpServer.create(new InetSocketAddress(HOST, port), 0);
    server.setExecutor(threads);
    server.createContext("/", handler);
    server.start();
  }

  String address() {
    return HOST + ":" + server.getAddress().getPort();
  }

  static void send(HttpExchange exchange, int status, byte[] body) throws IOException {
    try (exchange) {
      boolean empty = body.length == 0 || exchange.getRequestMethod().equals("HEAD");
      exchange.sendResponseHeaders(status, empty ? -1 : body.length);
      if (!empty) {
        exchange.getResponseBody().write(body);
      }
    }
  }

  @Override
  public void close() {
    server.stop(0);
    threads.shutdownNow();
  }
}
