package org.hasten.local;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import java.io.IOException;
import java.time.Duration;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/** Lambda's Runtime API, from which one function fetches its events and to which it answers. */
final class RuntimeApi implements AutoCloseable {
  /** What Lambda carries each way. */
  static final int MOST_BYTES = 6 << 20;

  private static final String ROOT = "/2018-06-01/runtime/";
  private static final Duration LONGEST_START = Duration.ofMinutes(2);

  private record Invocation(String id, byte[] event) {}

  private final BlockingQueue<Invocation> waiting = new LinkedBlockingQueue<>();
  private final Map<String, CompletableFuture<byte[]>> answers = new ConcurrentHashMap<>();
  private final CompletableFuture<Void> ready = new CompletableFuture<>();
  private final Duration timeout;
  private final Loopback server;
  private volatile boolean ended;

  RuntimeApi(Duration timeout) throws IOException {
    this.timeout = timeout;
    this.server = new Loopback(0, this::serve);
  }

  String address() {
    return server.address();
  }

  /** Waits until the function asks for its first event. */
  void awaitStart(Process function) throws IOException {
    function.onExit().thenRun(this::failAll);
    await(ready, LONGEST_START);
  }

  /** The function's answer to an event. It has one instance, so calls take turns. */
  synchronized byte[] invoke(byte[] event) throws IOException {
    Invocation invocation = new Invocation(UUID.randomUUID().toString(), event);
    CompletableFuture<byte[]> answer = new CompletableFuture<>();
    answers.put(invocation.id(), answer);
    waiting.add(invocation);
    if (ended) {
      failAll();
    }
    try {
      return await(answer, timeout);
    } finally {
      waiting.remove(invocation);
      answers.remove(invocation.id());
    }
  }

  private void failAll() {
    ended = true;
    IOException cause = new IOException("Its process has ended; see its log");
    ready.completeExceptionally(cause);
    answers.values().forEach(answer -> answer.completeExceptionally(cause));
  }

  private void serve(HttpExchange exchange) throws IOException {
    String[] path = exchange.getRequestURI().getPath().replace(ROOT, "").split("/");
    byte[] body = exchange.getRequestBody().readAllBytes();
    if (path[path.length - 1].equals("next")) {
      if (path[0].equals("restore")) {
        // No snapshot is taken here, so the function is restored at once.
        Loopback.send(exchange, 200, new byte[0]);
      } else {
        sendNextEvent(exchange);
      }
      return;
    }
    if (path[0].equals("invocation")) {
      settle(answers.getOrDefault(path[1], new CompletableFuture<>()), path[2], body);
    } else {
      ready.completeExceptionally(new IOException(new String(body, UTF_8)));
    }
    Loopback.send(exchange, 202, "{\"status\":\"OK\"}".getBytes(UTF_8));
  }

  private static void settle(CompletableFuture<byte[]> answer, String outcome, byte[] body) {
    if (outcome.equals("error")) {
      answer.completeExceptionally(new IOException(new String(body, UTF_8)));
    } else if (body.length > MOST_BYTES) {
      answer.completeExceptionally(new IOException("It answered " + body.length + " bytes"));
    } else {
      answer.complete(body);
    }
  }

  private void sendNextEvent(HttpExchange exchange) throws IOException {
    ready.complete(null);
    Invocation next;
    try {
      next = waiting.take();
    } catch (InterruptedException closing) {
      Thread.currentThread().interrupt();
      return;
    }
    Headers headers = exchange.getResponseHeaders();
    headers.set("Content-Type", "application/json");
    headers.set("Lambda-Runtime-Aws-Request-Id", next.id());
    headers.set(
        "Lambda-Runtime-Deadline-Ms", "" + (System.currentTimeMillis() + timeout.toMillis()));
    headers.set("Lambda-Runtime-Invoked-Function-Arn", "arn:aws:lambda:local:0:function:hasten");
    headers.set("Lambda-Runtime-Trace-Id", "Root=1-0-0;Sampled=0");
    Loopback.send(exchange, 200, next.event());
  }

  private static <T> T await(CompletableFuture<T> result, Duration limit) throws IOException {
    try {
      return result.get(limit.toMillis(), TimeUnit.MILLISECONDS);
    } catch (ExecutionException e) {
      throw new IOException("The function failed. " + e.getCause().getMessage(), e);
    } catch (TimeoutException e) {
      throw new IOException("The function took more than " + limit.toSeconds() + " s", e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IOException("Interrupted", e);
    }
  }

  @Override
  public void close() {
    server.close();
  }
}
