package org.hasten.http;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.http.impl.HttpServerRequestInternal;
import io.vertx.core.http.impl.HttpServerRequestWrapper;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A request whose address came with UTF-8 in it, as curl sends a query, and is now percent-encoded.
 * Netty reads each byte as a character, which would garble some words and have others refused.
 */
final class EscapedRequest extends HttpServerRequestWrapper {
  private static final Pattern NOT_ASCII = Pattern.compile("[\\x80-\\xff]");

  private EscapedRequest(HttpServerRequestInternal request) {
    super(request);
  }

  /** The request itself, unless its address has bytes above ASCII and they are UTF-8. */
  static HttpServerRequest of(HttpServerRequest request) {
    return NOT_ASCII.matcher(request.uri()).find() && isUtf8(request.uri().getBytes(ISO_8859_1))
        ? new EscapedRequest((HttpServerRequestInternal) request)
        : request;
  }

  @Override
  public String uri() {
    return escaped(super.uri());
  }

  @Override
  public @Nullable String path() {
    String path = super.path();
    return path == null ? null : escaped(path);
  }

  @Override
  public @Nullable String query() {
    String query = super.query();
    return query == null ? null : escaped(query);
  }

  private static boolean isUtf8(byte[] bytes) {
    return Arrays.equals(bytes, new String(bytes, UTF_8).getBytes(UTF_8));
  }

  private static String escaped(String text) {
    return NOT_ASCII
        .matcher(text)
        .replaceAll(found -> "%" + HexFormat.of().toHexDigits((byte) found.group().charAt(0)));
  }
}
