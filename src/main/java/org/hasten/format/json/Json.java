package org.hasten.format.json;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.hasten.model.Refusal.Kind.TOO_LARGE;
import static org.hasten.model.Refusal.Kind.UNREADABLE;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonFactoryBuilder;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.util.List;
import java.util.Optional;
import org.hasten.model.Faults;
import org.hasten.model.Internal;
import org.hasten.model.Place;
import org.hasten.model.Refusal;
import org.hasten.text.Message;

/** Whole JSON documents: opens one for reading or writing, and refuses what is not JSON. */
public final class Json {
  private static final int DEEPEST = 32;
  private static final int LONGEST_NUMBER = 1_000;
  private static final int LONGEST_TEXT = 10_000;

  private static final JsonFactory FACTORY =
      new DigitsGenerator.Factory(
          new JsonFactoryBuilder()
              .enable(StreamReadFeature.USE_FAST_DOUBLE_PARSER)
              .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
              .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
              .disable(StreamWriteFeature.AUTO_CLOSE_CONTENT)
              .disable(JsonFactory.Feature.FAIL_ON_SYMBOL_HASH_OVERFLOW)
              .streamReadConstraints(
                  StreamReadConstraints.builder()
                      .maxNestingDepth(DEEPEST)
                      .maxNumberLength(LONGEST_NUMBER)
                      .maxStringLength(LONGEST_TEXT)
                      .maxNameLength(LONGEST_TEXT)
                      .build()));

  /** Something that can be written as JSON. */
  public interface Document {
    void write(JsonGenerator json) throws IOException;

    /** Writes UTF-8, and leaves the stream open. */
    default void writeTo(OutputStream out) throws IOException {
      try (JsonGenerator json = FACTORY.createGenerator(out)) {
        write(json);
      }
    }

    default byte[] toBytes() {
      ByteArrayOutputStream out = new ByteArrayOutputStream();
      try {
        writeTo(out);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
      return out.toByteArray();
    }
  }

  /** Reads a document's top value. */
  interface Reader {
    void read(JsonInput input) throws IOException;
  }

  private Json() {}

  /** The document as text. */
  @Internal
  public static String text(Document document) {
    return new String(document.toBytes(), UTF_8);
  }

  /** The text as a JSON string. */
  @Internal
  public static String quote(String text) {
    return text(json -> json.writeString(text));
  }

  /** The reverse; empty for what is not one JSON string. */
  @Internal
  public static Optional<String> unquote(String quoted) {
    try (JsonParser parser = FACTORY.createParser(quoted)) {
      return Optional.ofNullable(parser.nextTextValue()).filter(text -> isAtEnd(parser, quoted));
    } catch (IOException e) {
      return Optional.empty();
    }
  }

  private static boolean isAtEnd(JsonParser parser, String text) {
    return parser.currentLocation().getCharOffset() == text.length();
  }

  static void writeTexts(JsonGenerator json, String name, List<String> texts) throws IOException {
    json.writeArrayFieldStart(name);
    for (String text : texts) {
      json.writeString(text);
    }
    json.writeEndArray();
  }

  /** Reads the body. Faults in values are collected; a body that is not JSON is refused. */
  static void read(byte[] body, Faults faults, Reader reader) {
    read(body, Place.ROOT, faults, reader);
  }

  /** The same for a document that is one part of a request. */
  static void read(byte[] body, Place top, Faults faults, Reader reader) {
    requireUnicode(body);
    try (JsonParser parser = FACTORY.createParser(body)) {
      parse(parser, new JsonInput(parser, top, faults), reader);
    } catch (IOException e) {
      throw Refusal.of(UNREADABLE, Place.ROOT, "json.wide");
    }
  }

  private static void parse(JsonParser parser, JsonInput input, Reader reader) throws IOException {
    try {
      if (parser.nextToken() == null) {
        throw Refusal.of(UNREADABLE, Place.ROOT, "json.empty");
      }
      reader.read(input);
      if (parser.nextToken() != null) {
        JsonLocation at = parser.currentTokenLocation();
        throw Refusal.of(UNREADABLE, Place.ROOT, "json.trailing", at.getLineNr(), at.getColumnNr());
      }
    } catch (JsonProcessingException e) {
      throw refusal(e, e.getLocation() == null ? parser.currentLocation() : e.getLocation());
    }
  }

  private static Refusal refusal(JsonProcessingException e, JsonLocation at) {
    int line = at.getLineNr();
    int column = at.getColumnNr();
    if (e instanceof StreamConstraintsException) {
      return Refusal.of(
          TOO_LARGE,
          Place.ROOT,
          "json.pastLimit",
          line,
          column,
          DEEPEST,
          LONGEST_NUMBER,
          LONGEST_TEXT);
    }
    String cause = String.valueOf(e.getOriginalMessage());
    if (cause.startsWith("Unexpected end-of-input")) {
      return Refusal.of(UNREADABLE, Place.ROOT, "json.cutOff", line, column);
    }
    // What follows the colon is advice for programmers who use Jackson.
    String brief = Message.clip(cause.split(": ", 2)[0]);
    return Refusal.of(UNREADABLE, Place.ROOT, "json.malformed", line, column, brief);
  }

  /** Jackson's UTF-8 decoder is lenient, and would turn some legacy text into other letters. */
  private static void requireUnicode(byte[] body) {
    boolean wide = body.length > 1 && (body[0] == 0 || body[1] == 0 || (body[0] & 0xFE) == 0xFE);
    if (wide) {
      return;
    }
    CharsetDecoder decoder = UTF_8.newDecoder();
    ByteBuffer bytes = ByteBuffer.wrap(body);
    CharBuffer scrap = CharBuffer.allocate(Math.min(body.length, 4096) + 2);
    CoderResult result;
    do {
      result = decoder.decode(bytes, scrap.clear(), true);
    } while (result.isOverflow());
    if (result.isError()) {
      throw Refusal.of(UNREADABLE, Place.ROOT, "json.encoding", bytes.position() + 1);
    }
  }
}
