package org.hasten.http;

import io.vertx.core.http.HttpHeaders;
import io.vertx.ext.web.RoutingContext;
import java.util.Objects;
import org.hasten.text.Language;

/** One HTTP call, as the routes see it. */
public record Call(RoutingContext context) {
  private static final String BODY = "hasten.body";
  private static final String JOBS = "hasten.jobs";

  /**
   * The body's bytes, whatever type it claims to have. They are handed over once, so that their
   * memory is free again as soon as they are read.
   */
  public byte[] takeBody() {
    Body body = context.get(BODY);
    return body == null ? new byte[0] : body.take();
  }

  void keepBody(Body body) {
    context.put(BODY, body);
  }

  int bodyLength() {
    Body body = context.get(BODY);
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
