package org.hasten.http;

import io.vertx.core.Context;
import io.vertx.core.buffer.Buffer;
import io.vertx.ext.web.RoutingContext;
import org.hasten.model.Place;
import org.hasten.model.Refusal;

/**
 * One body being received. While it waits for room it is not read, so that its bytes stay with the
 * sender. All its methods run on the connection's event loop.
 */
final class Upload {
  private static final int LONGEST_WAIT_SECONDS = 8;

  /** A sender that is not on course to finish in this time loses the room that it has not used. */
  private static final int RESERVED_SECONDS = 8;

  private static final int RATE_SECONDS = 5;
  private static final int LEAST_KILOBYTES_PER_SECOND = 4;

  private final RoutingContext context;
  private final BodyClaim claim;
  private final RequestBuffer body;
  private final int largestBody;
  private final long secondMillis;
  private long timer;
  private int seconds;
  private int lengthAtLastCheck;
  private boolean stopped;

  Upload(RoutingContext context, BodyClaim claim, int largestBody, long secondMillis) {
    this.context = context;
    this.claim = claim;
    this.body = new RequestBuffer(claim::release);
    this.largestBody = largestBody;
    this.secondMillis = secondMillis;
  }

  static Refusal tooLarge(int largestBody) {
    return Refusal.of(Refusal.Kind.TOO_LARGE, Place.ROOT, "http.largeBody", largestBody);
  }

  void start() {
    new Call(context).keepBody(body);
    context.addEndHandler(endedOrDisconnected -> stop());
    context.request().handler(this::receive).endHandler(end -> finish());
    read();
  }

  private void read() {
    seconds = 0;
    lengthAtLastCheck = body.length();
    timer = context.vertx().setPeriodic(secondMillis, second -> checkPace());
    context.request().resume();
  }

  private void receive(Buffer chunk) {
    if (stopped) {
      return;
    }
    if ((long) body.length() + chunk.length() > largestBody) {
      refuse(tooLarge(largestBody));
      return;
    }
    body.append(chunk);
    switch (claim.grow(body.length())) {
      case GO_ON -> {}
      case RESERVE -> awaitRoom();
      case REFUSE -> refuse(Admission.busy());
    }
  }

  private void awaitRoom() {
    context.request().pause();
    context.vertx().cancelTimer(timer);
    timer = context.vertx().setTimer(LONGEST_WAIT_SECONDS * secondMillis, late -> giveUp());
    Context eventLoop = context.vertx().getOrCreateContext();
    claim.reserve(() -> eventLoop.runOnContext(granted -> goOn()));
  }

  private void giveUp() {
    if (claim.withdraw()) {
      refuse(Admission.busy());
    }
  }

  private void goOn() {
    if (!stopped) {
      context.vertx().cancelTimer(timer);
      read();
    }
  }

  private void checkPace() {
    seconds++;
    if (body.length() < claim.longest() * seconds / RESERVED_SECONDS) {
      claim.settle(body.length());
    }
    if (seconds % RATE_SECONDS != 0) {
      return;
    }
    long least = LEAST_KILOBYTES_PER_SECOND * RATE_SECONDS * secondMillis;
    if (body.length() - lengthAtLastCheck < least) {
      refuse(
          Refusal.of(
              Refusal.Kind.TOO_SLOW, Place.ROOT, "http.slowBody", LEAST_KILOBYTES_PER_SECOND));
    }
    lengthAtLastCheck = body.length();
  }

  private void finish() {
    if (!stopped) {
      context.vertx().cancelTimer(timer);
      claim.settle(body.length());
      context.next();
    }
  }

  private void refuse(Refusal refusal) {
    stop();
    context.fail(refusal);
  }

  private void stop() {
    stopped = true;
    context.vertx().cancelTimer(timer);
    body.discard();
  }
}
