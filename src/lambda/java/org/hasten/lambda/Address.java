package org.hasten.lambda;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.quarkus.amazon.lambda.http.model.AwsProxyRequest;
import io.quarkus.amazon.lambda.http.model.AwsProxyRequestContext;
import java.net.URLDecoder;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.hasten.http.Mount;

/**
 * The path that the client asked for, cut where Hasten's part begins.
 *
 * <p>An event's own path leaves out a stage, but keeps a custom domain's base path. So the cut is
 * found from the resource that the gateway matched, which holds neither.
 *
 * @param prefix the stage, the base path, or nothing
 * @param path the rest, which starts with a slash
 */
record Address(String prefix, String path) {
  static Address of(AwsProxyRequest event) {
    String path = Objects.requireNonNullElse(event.getPath(), "/");
    String whole =
        Optional.ofNullable(event.getRequestContext())
            .map(AwsProxyRequestContext::getPath)
            .orElse(path);
    return matched(event)
        .flatMap(route -> cut(whole, route))
        .or(() -> cut(whole, path))
        .orElse(new Address("", path));
  }

  private static Optional<String> matched(AwsProxyRequest event) {
    String proxy =
        Optional.ofNullable(event.getPathParameters()).map(all -> all.get("proxy")).orElse("");
    return Optional.ofNullable(event.getResource()).map(name -> name.replace("{proxy+}", proxy));
  }

  /** Cuts off the segments before the route, however each of the two is escaped. */
  private static Optional<Address> cut(String whole, String route) {
    List<String> wanted = segments(route);
    int surplus = segments(whole).size() - wanted.size();
    int end = 0;
    for (int i = 0; i < surplus && end < whole.length(); i++) {
      int slash = whole.indexOf('/', end + 1);
      end = slash < 0 ? whole.length() : slash;
    }
    String prefix = whole.substring(0, end);
    String rest = end == whole.length() ? "/" : whole.substring(end);
    return Mount.isPrefix(prefix) && segments(rest).equals(wanted)
        ? Optional.of(new Address(prefix, rest))
        : Optional.empty();
  }

  private static List<String> segments(String path) {
    return Arrays.stream(decoded(path).split("/")).filter(part -> !part.isEmpty()).toList();
  }

  private static String decoded(String path) {
    try {
      return URLDecoder.decode(path.replace("+", "%2B"), UTF_8);
    } catch (IllegalArgumentException malformed) {
      return path;
    }
  }
}
