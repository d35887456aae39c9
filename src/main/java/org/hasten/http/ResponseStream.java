package org.hasten.http;

import static java.util.concurrent.TimeUnit.NANOSECONDS;
import static java.util.concurrent.TimeUnit.SECONDS;

import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpServerResponse;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.util.concurrent.Semaphore;

/**
 * Sends a long answer from a worker thread in blocks, as fast as the client takes them, so that it
 * is never in memory as a whole. A client that stalls or dawdles is cut off.
 */
final class ResponseStream extends OutputStream {
  private static final int BLOCK = 64 << 10;
  private static final int BLOCKS_UNDER_WAY = 16;
  private static final long LONGEST_STALL = SECONDS.toNanos(5);

  /** Each block earns this much patience, which asks for about 250 kB/s. */
  private static final long PATIENCE_PER_BLOCK = SECONDS.toNanos(1) / 4;

  private final HttpServerResponse response;
  private final Semaphore window = new Semaphore(BLOCKS_UNDER_WAY);
  private Buffer block = Buffer.buffer();
  private long patience = LONGEST_STALL;

  ResponseStream(HttpServerResponse response) {
    this.response = response;
  }

  @Override
  public void write(int value) throws IOException {
    block.appendByte((byte) value);
    sendIfFull();
  }

  @Override
  public void write(byte[] bytes, int from, int length) throws IOException {
    block.appendBytes(bytes, from, length);
    sendIfFull();
  }

  /** What has not been sent yet; all of it, if the answer was short. */
  Buffer rest() {
    return block;
  }

  private void sendIfFull() throws IOException {
    if (block.length() < BLOCK) {
      return;
    }
    awaitWindow();
    if (!response.headWritten()) {
      response.setChunked(true);
    }
    response.write(block).onComplete(written -> window.release());
    block = Buffer.buffer(BLOCK + BLOCK / 4);
  }

  private void awaitWindow() throws IOException {
    long began = System.nanoTime();
    try {
      if (response.closed() || !window.tryAcquire(patience, NANOSECONDS)) {
        throw new IOException("The client has stopped reading");
      }
    } catch (InterruptedException shuttingDown) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException();
    }
    patience = Math.min(LONGEST_STALL, patience - (System.nanoTime() - began) + PATIENCE_PER_BLOCK);
  }
}
