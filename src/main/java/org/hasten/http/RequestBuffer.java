package org.hasten.http;

import io.vertx.core.buffer.Buffer;
import java.util.ArrayList;
import java.util.List;

/** Buffers a request's body as it arrives. */
final class RequestBuffer {
  /** Blocks spare the copying of a growing array. */
  private static final int BLOCK = 64 << 10;

  private final Runnable discarded;
  private final List<Buffer> blocks = new ArrayList<>();
  private int length;

  /** The callback runs whenever the bytes are let go. */
  RequestBuffer(Runnable discarded) {
    this.discarded = discarded;
  }

  synchronized int length() {
    return length;
  }

  synchronized void append(Buffer chunk) {
    if (blocks.isEmpty()) {
      blocks.add(Buffer.buffer(chunk.length()));
    } else if (blocks.get(blocks.size() - 1).length() + chunk.length() > BLOCK) {
      blocks.add(Buffer.buffer(BLOCK));
    }
    blocks.get(blocks.size() - 1).appendBuffer(chunk);
    length += chunk.length();
  }

  /** All the bytes, which leaves this empty. */
  synchronized byte[] take() {
    byte[] bytes = new byte[length];
    int at = 0;
    for (Buffer block : blocks) {
      block.getBytes(bytes, at);
      at += block.length();
    }
    discard();
    return bytes;
  }

  synchronized void discard() {
    blocks.clear();
    length = 0;
    discarded.run();
  }
}
