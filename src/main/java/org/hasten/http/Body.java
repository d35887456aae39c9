package org.hasten.http;

import io.vertx.core.buffer.Buffer;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;

/**
 * A request's body as it arrives. It draws on the room that all bodies share by the bytes received,
 * not by those announced, so a slow client holds next to nothing.
 */
final class Body {
  /** Bodies are held in blocks, to spare the copying. The first is free, so small calls get in. */
  private static final int BLOCK = 64 << 10;

  private final AtomicLong room;
  private final List<Buffer> blocks = new ArrayList<>();
  private int length;
  private long drawn;

  Body(AtomicLong room) {
    this.room = room;
  }

  synchronized int length() {
    return length;
  }

  /** False if there is no room for the chunk. */
  synchronized boolean append(Buffer chunk) {
    if (length >= BLOCK) {
      drawn += chunk.length();
      if (room.addAndGet(-chunk.length()) < 0) {
        return false;
      }
    }
    if (blocks.isEmpty()) {
      blocks.add(Buffer.buffer(chunk.length()));
    } else if (blocks.get(blocks.size() - 1).length() + chunk.length() > BLOCK) {
      blocks.add(Buffer.buffer(BLOCK));
    }
    blocks.get(blocks.size() - 1).appendBuffer(chunk);
    length += chunk.length();
    return true;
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
    room.addAndGet(drawn);
    drawn = 0;
  }
}
