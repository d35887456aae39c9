package org.hasten.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.http.impl.Http1xServerConnection;
import io.vertx.ext.web.RoutingContext;
import java.util.Objects;
import java.util.Optional;
import org.hasten.model.Internal;
import org.hasten.model.Problem;
import org.hasten.model.Refusal;
import org.hasten.solver.Solver;
import org.hasten.text.Language;

/** One HTTP call, as the routes see it. */
public record Call(RoutingContext context) {
  /** The customary status of a call whose client left before the answer's end. */
  public static final int ABANDONED = 499;

  /** What a busy server asks of a client. */
  public static final String RETRY_AFTER_SECONDS = "2";

  private static final String BODY = "hasten.body";
  private static final String JOBS = "hasten.jobs";
  private static final String OBSERVER = "hasten.observer";
  private static final String PASS = "hasten.pass";
  private static final long DRAIN_MILLIS = 10_000;

  /**
   * The body's bytes, whatever type it claims to have. They are handed over once, so that their
   * memory is free again as soon as they are read.
   */
  public byte[] takeBody() {
    RequestBuffer body = context.get(BODY);
    return body == null ? new byte[0] : body.take();
  }

  /** The parameters in the address, or a refusal if they cannot be read. */
  @Internal
  public Form query() {
    String query = context.request().query();
    return query == null ? Form.EMPTY : Form.read("", query.getBytes(UTF_8));
  }

  /** The refusal that this call has failed with, however Quarkus has wrapped it. */
  @Internal
  public Optional<Refusal> refusal() {
    for (Throwable cause = context.failure(); cause != null; cause = cause.getCause()) {
      if (cause instanceof Refusal refusal) {
        return Optional.of(refusal);
      }
    }
    return Optional.empty();
  }

  /**
   * Reads and discards the rest of the body, before a refusal. Many clients read no response until
   * they have sent everything. One that is still sending after ten seconds is disconnected.
   */
  @Internal
  public void drainBody() {
    HttpServerRequest request = context.request();
    if (request.isEnded()) {
      return;
    }
    long timer = context.vertx().setTimer(DRAIN_MILLIS, late -> closeUnlessEnded(request));
    request.handler(chunk -> {}).endHandler(end -> context.vertx().cancelTimer(timer)).resume();
  }

  /** A paused request does not count as ended, though its body may have been complete. */
  private static void closeUnlessEnded(HttpServerRequest request) {
    if (!request.isEnded()) {
      request.connection().close();
    }
  }

  /**
   * Breaks off a response so that the client sees that it is incomplete. On HTTP/1 a reset alone
   * waits for the pending bytes and lets a later {@code end} write the last chunk after them.
   */
  @SuppressWarnings("FutureReturnValueIgnored") // Nothing is left to do if closing fails.
  void abort() {
    if (context.request().connection() instanceof Http1xServerConnection connection) {
      connection.channelHandlerContext().close();
    }
    context.response().reset();
  }

  /**
   * The solver for this call, whose searches end once the client has left. They end as on a busy
   * server, which nobody reads and nothing logs as a fault.
   */
  @Internal
  public Solver whileAwaited(Solver solver) {
    Observer observer = observer();
    int[] lastMillis = {0};
    Admission.Pass pass = context.get(PASS);
    Solver gated = pass == null ? solver : solver.gatedBy(pass.gate());
    return gated.watchedBy(
        millis -> {
          // A call may search several times, and each search counts from 0.
          observer.searched(millis > lastMillis[0] ? millis - lastMillis[0] : millis);
          lastMillis[0] = millis;
          if (context.response().closed()) {
            throw Admission.busy();
          }
        });
  }

  /** Where to report what becomes of this call. */
  @Internal
  public Observer observer() {
    return context.get(OBSERVER, Observer.NONE);
  }

  @Internal
  public void reportTo(Observer observer) {
    context.put(OBSERVER, observer);
  }

  /** Counts the problem's jobs, and reserves the memory for solving it, or refuses it. */
  @Internal
  public void admit(Problem problem) {
    countJobs(problem.jobs().size());
    Admission.Pass pass = context.get(PASS);
    if (pass != null) {
      pass.reserveFor().accept(problem);
    }
  }

  void keepPass(Admission.Pass pass) {
    context.put(PASS, pass);
  }

  void keepBody(RequestBuffer body) {
    context.put(BODY, body);
  }

  int bodyLength() {
    RequestBuffer body = context.get(BODY);
    return body == null ? 0 : body.length();
  }

  /** The body's declared type with its parameters, or nothing. */
  public String contentType() {
    return Objects.requireNonNullElse(context.request().getHeader(HttpHeaders.CONTENT_TYPE), "");
  }

  /** The language that the client asks for. */
  public Language language() {
    return Language.preferredBy(context.request().getHeader(HttpHeaders.ACCEPT_LANGUAGE));
  }

  /** Notes the number of jobs or observations, for metering. */
  public void countJobs(int jobs) {
    context.put(JOBS, jobs);
  }

  /** The number that was noted; 0 when the request was never read. */
  public int jobs() {
    return context.get(JOBS, 0);
  }
}
