package org.hasten.http;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.netty.buffer.Unpooled;
import io.netty.handler.codec.DecoderException;
import io.netty.handler.codec.http.DefaultHttpRequest;
import io.netty.handler.codec.http.DefaultLastHttpContent;
import io.netty.handler.codec.http.HttpHeaderNames;
import io.netty.handler.codec.http.HttpMethod;
import io.netty.handler.codec.http.HttpRequest;
import io.netty.handler.codec.http.HttpVersion;
import io.netty.handler.codec.http.QueryStringDecoder;
import io.netty.handler.codec.http.multipart.DefaultHttpDataFactory;
import io.netty.handler.codec.http.multipart.FileUpload;
import io.netty.handler.codec.http.multipart.HttpData;
import io.netty.handler.codec.http.multipart.HttpPostMultipartRequestDecoder;
import io.netty.handler.codec.http.multipart.HttpPostRequestDecoder;
import io.netty.handler.codec.http.multipart.HttpPostRequestDecoder.TooManyFormFieldsException;
import io.netty.handler.codec.http.multipart.InterfaceHttpData;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.hasten.model.Internal;
import org.hasten.model.Place;
import org.hasten.model.Refusal;

/** The fields of a form, URL-encoded or multipart, decoded in memory and alike on Lambda. */
public final class Form {
  public static final Form EMPTY = new Form();

  /** Room for every cell of the calculator's largest grid. */
  private static final int MOST_FIELDS = 50_000;

  private final Map<String, List<byte[]>> fields = new LinkedHashMap<>();
  private final Map<String, List<String>> fileNames = new LinkedHashMap<>();

  private Form() {}

  public static boolean isMultipart(String contentType) {
    return contentType.toLowerCase(Locale.ROOT).startsWith("multipart/form-data");
  }

  /** Reads a body that is multipart if its type says so, and URL-encoded otherwise. */
  public static Form read(String contentType, byte[] body) {
    Form form = new Form();
    try {
      if (isMultipart(contentType)) {
        form.readMultipart(contentType, body);
      } else {
        form.readUrlEncoded(body);
      }
    } catch (TooManyFormFieldsException e) {
      throw Refusal.of(Refusal.Kind.TOO_LARGE, Place.ROOT, "http.manyFields", MOST_FIELDS);
    } catch (DecoderException
        | IOException
        | IllegalArgumentException
        | IndexOutOfBoundsException e) {
      throw Refusal.of(Refusal.Kind.UNREADABLE, Place.ROOT, "http.badForm");
    }
    return form;
  }

  public Set<String> names() {
    return Collections.unmodifiableSet(fields.keySet());
  }

  /** Every value of this name, in order. */
  public List<String> texts(String name) {
    return parts(name).stream().map(value -> new String(value, UTF_8)).toList();
  }

  /** The first value of this name. */
  public Optional<String> text(String name) {
    return parts(name).stream().findFirst().map(value -> new String(value, UTF_8));
  }

  /** Every value of this name as it was sent, which is what a file needs. */
  public List<byte[]> parts(String name) {
    return fields.getOrDefault(name, List.of());
  }

  /**
   * This form with the names of the files in {@code fileField} as the values of {@code nameField},
   * where there are any. As fields they can travel on with the form, which a file cannot.
   */
  @Internal
  public Form withFileNames(String fileField, String nameField) {
    Form named = new Form();
    named.fields.putAll(fields);
    List<String> names = fileNames.getOrDefault(fileField, List.of());
    if (!names.isEmpty()) {
      named.fields.put(nameField, names.stream().map(name -> name.getBytes(UTF_8)).toList());
    }
    return named;
  }

  /** ISO 8859-1 maps each byte to one character and back, so a file keeps its own encoding. */
  private void readUrlEncoded(byte[] body) {
    String text = new String(body, ISO_8859_1).replace("#", "%23");
    Map<String, List<String>> decoded =
        new QueryStringDecoder(text, ISO_8859_1, false, MOST_FIELDS + 1, true).parameters();
    if (decoded.values().stream().mapToInt(List::size).sum() > MOST_FIELDS) {
      throw new TooManyFormFieldsException();
    }
    decoded.forEach(
        (latinName, values) -> {
          String name = new String(latinName.getBytes(ISO_8859_1), UTF_8);
          values.forEach(value -> add(name, value.getBytes(ISO_8859_1)));
        });
  }

  private void readMultipart(String contentType, byte[] body) throws IOException {
    HttpRequest head = new DefaultHttpRequest(HttpVersion.HTTP_1_1, HttpMethod.POST, "/");
    head.headers().set(HttpHeaderNames.CONTENT_TYPE, contentType);
    if (!HttpPostRequestDecoder.isMultipart(head)) {
      throw new IOException("The type names no boundary");
    }
    HttpPostMultipartRequestDecoder decoder =
        new HttpPostMultipartRequestDecoder(
            new DefaultHttpDataFactory(false), head, UTF_8, MOST_FIELDS, Integer.MAX_VALUE);
    try {
      decoder.offer(new DefaultLastHttpContent(Unpooled.wrappedBuffer(body)));
      if (decoder.currentPartialHttpData() != null) {
        throw new IOException("The last part is cut off");
      }
      for (InterfaceHttpData part : decoder.getBodyHttpDatas()) {
        add(part.getName(), ((HttpData) part).get());
        if (part instanceof FileUpload file && !file.getFilename().isEmpty()) {
          // That is how a browser writes a quotation mark here.
          String name = file.getFilename().replace("%22", "\"");
          fileNames.computeIfAbsent(file.getName(), any -> new ArrayList<>()).add(name);
        }
      }
    } finally {
      decoder.destroy();
    }
  }

  private void add(String name, byte[] value) {
    fields.computeIfAbsent(name, first -> new ArrayList<>()).add(value);
  }
}
