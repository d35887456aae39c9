package org.hasten.format.table.sheet;

import java.io.IOException;
import java.io.PushbackReader;
import java.io.Reader;
import java.util.Arrays;

/**
 * Keeps the indent of an unquoted cell, which is how project tools show an outline in text. The
 * parser drops leading spaces, so these become no-break spaces, which are trimmed later.
 */
final class IndentReader extends PushbackReader {
  private static final char NO_BREAK_SPACE = 0xA0;
  private static final int LONGEST_INDENT = 200;

  private enum State {
    AT_START,
    IN_TEXT,
    IN_QUOTES,
    AFTER_QUOTE
  }

  private final char separator;
  private State reached = State.AT_START;

  IndentReader(Reader text, char separator) {
    super(text, LONGEST_INDENT);
    this.separator = separator;
  }

  @Override
  public int read(char[] buffer, int offset, int length) throws IOException {
    int count = super.read(buffer, offset, length);
    int spaces = 0;
    State state = reached;
    for (int at = offset; at < offset + count; at++) {
      if (state == State.AT_START && buffer[at] == ' ') {
        spaces++;
        continue;
      }
      state = next(state, buffer[at]);
      if (spaces > 1 && state == State.IN_TEXT && Character.isLetterOrDigit(buffer[at])) {
        Arrays.fill(buffer, at - spaces, at, NO_BREAK_SPACE);
      }
      spaces = 0;
    }
    reached = state;
    // What follows the last spaces is not known yet, so they are read again with it.
    if (spaces > 0 && spaces < count && spaces <= LONGEST_INDENT) {
      unread(buffer, offset + count - spaces, spaces);
      return count - spaces;
    }
    return count;
  }

  private State next(State state, char c) {
    if (state == State.IN_QUOTES) {
      return c == '"' ? State.AFTER_QUOTE : state;
    }
    if (c == separator || c == '\n' || c == '\r') {
      return State.AT_START;
    }
    if (state == State.AT_START && Character.isWhitespace(c)) {
      return state;
    }
    return c == '"' && state != State.IN_TEXT ? State.IN_QUOTES : State.IN_TEXT;
  }
}
