package org.hasten.format.table.sheet;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.util.Optional;
import org.hasten.model.Place;
import org.hasten.model.Refusal;

/**
 * How a text's bytes become characters. Unicode shows itself. What is left is told apart by where
 * its bytes above ASCII stand: alone within words in Windows-1252, and in runs in GBK. General
 * detectors need far more text than the few ids of a job table.
 */
record Encoding(Charset charset, boolean isGuess) {
  private static final int SAMPLE = 400;

  /** How well a charset fits: the characters above ASCII that it reads, and the bytes it cannot. */
  private record Fit(int read, int errors, int firstError) {}

  static Encoding of(byte[] text) {
    Optional<Charset> wide = wide(text);
    Charset unicode = wide.orElse(UTF_8);
    Fit fit = fit(text, unicode);
    if (fit.errors() == 0) {
      return new Encoding(unicode, false);
    }
    boolean mostlyUnicode = fit.read() >= fit.errors() && !fits(text, "GB2312");
    if (wide.isPresent() || mostlyUnicode || startsWith(text, 0xEF, 0xBB, 0xBF)) {
      throw Refusal.of(
          Refusal.Kind.UNREADABLE,
          Place.ROOT,
          "table.mixedEncoding",
          lineOf(text, fit.firstError()),
          unicode.name());
    }
    boolean chinese = looksChinese(text) && fits(text, "GB18030");
    return new Encoding(Charset.forName(chinese ? "GB18030" : "windows-1252"), true);
  }

  Reader open(byte[] text) {
    return new InputStreamReader(new ByteArrayInputStream(text), charset);
  }

  private static Optional<Charset> wide(byte[] text) {
    if (startsWith(text, 0xFF, 0xFE, 0, 0)) {
      return Optional.of(Charset.forName("UTF-32LE"));
    }
    if (startsWith(text, 0, 0, 0xFE, 0xFF)) {
      return Optional.of(Charset.forName("UTF-32BE"));
    }
    if (startsWith(text, 0xFF, 0xFE) || hasZerosAt(text, 1)) {
      return Optional.of(UTF_16LE);
    }
    boolean bigEndian = startsWith(text, 0xFE, 0xFF) || hasZerosAt(text, 0);
    return bigEndian ? Optional.of(UTF_16BE) : Optional.empty();
  }

  /** Without a mark, UTF-16 shows in its digits and separators: every second byte is 0. */
  private static boolean hasZerosAt(byte[] text, int parity) {
    int pairs = Math.min(text.length, SAMPLE) / 2;
    int zeros = 0;
    for (int pair = 0; pair < pairs; pair++) {
      if (text[2 * pair + parity] == 0 && text[2 * pair + 1 - parity] != 0) {
        zeros++;
      }
    }
    return zeros > pairs / 3;
  }

  private static boolean looksChinese(byte[] text) {
    int votes = 0;
    int at = 0;
    while (at < text.length) {
      int start = at;
      while (at < text.length && text[at] < 0) {
        at++;
      }
      int run = at - start;
      if (run > 0) {
        boolean inWord = isLetter(text, start - 1) && isLetter(text, at);
        votes += run == 1 || (run == 2 && inWord) ? -1 : run / 2;
      }
      at++;
    }
    return votes > 0;
  }

  private static boolean isLetter(byte[] text, int at) {
    return at >= 0 && at < text.length && Character.isLetter(text[at]);
  }

  private static boolean fits(byte[] text, String charset) {
    return fit(text, Charset.forName(charset)).errors() == 0;
  }

  private static Fit fit(byte[] text, Charset charset) {
    CharsetDecoder decoder = charset.newDecoder();
    ByteBuffer bytes = ByteBuffer.wrap(text);
    CharBuffer chars = CharBuffer.allocate(4096);
    int read = 0;
    int errors = 0;
    int firstError = 0;
    while (bytes.hasRemaining()) {
      CoderResult result = decoder.decode(bytes, chars.clear(), true);
      for (int i = 0; i < chars.position(); i++) {
        read += chars.get(i) > 0x7F ? 1 : 0;
      }
      if (result.isError()) {
        firstError = errors++ == 0 ? bytes.position() : firstError;
        bytes.position(bytes.position() + result.length());
      }
    }
    return new Fit(read, errors, firstError);
  }

  private static int lineOf(byte[] text, int position) {
    int feeds = 0;
    int returns = 0;
    for (int i = 0; i < position; i++) {
      feeds += text[i] == '\n' ? 1 : 0;
      returns += text[i] == '\r' ? 1 : 0;
    }
    return Math.max(feeds, returns) + 1;
  }

  private static boolean startsWith(byte[] text, int... mark) {
    for (int i = 0; i < mark.length; i++) {
      if (i == text.length || text[i] != (byte) mark[i]) {
        return false;
      }
    }
    return true;
  }
}
