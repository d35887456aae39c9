package org.hasten.lambda;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.quarkus.amazon.lambda.http.model.AwsProxyResponse;
import io.quarkus.amazon.lambda.http.model.Headers;
import java.util.Base64;
import java.util.Objects;
import java.util.regex.Pattern;
import org.hasten.format.json.RefusalWriter;
import org.hasten.model.Place;
import org.hasten.model.Refusal;
import org.hasten.text.Language;

/** Keeps every answer within what Lambda can return, since the gateway's word for more is a 502. */
final class Payload {
  /** Lambda's 6 MiB, less room for the headers and the JSON around the body. */
  private static final int LONGEST_BODY = (6 << 20) - (64 << 10);

  /** JSON spends at most six bytes on a character. */
  private static final int LONGEST_TEXT = LONGEST_BODY / 6;

  static final int MOST_BYTES = LONGEST_BODY / 4 * 3;

  /** The headers that are about the call, and not about the body that is replaced. */
  private static final Pattern KEPT = Pattern.compile("(?i)Request-Id|Vary|Access-Control-.*");

  private Payload() {}

  /** The same answer, in base64 if it is long, so that its size is known; or a refusal. */
  static AwsProxyResponse fit(AwsProxyResponse answer, Language language) {
    String body = Objects.requireNonNullElse(answer.getBody(), "");
    if (!answer.isBase64Encoded() && body.length() > LONGEST_TEXT) {
      body = Base64.getEncoder().encodeToString(body.getBytes(UTF_8));
      answer.setBody(body);
      answer.setBase64Encoded(true);
    }
    if (body.length() <= LONGEST_BODY) {
      return answer;
    }
    Refusal refusal =
        Refusal.of(Refusal.Kind.TOO_LARGE, Place.ROOT, "http.largeAnswer", MOST_BYTES);
    return replace(answer, refusal, language);
  }

  /** A refusal in the place of an answer. */
  static AwsProxyResponse replace(AwsProxyResponse answer, Refusal refusal, Language language) {
    Headers headers = new Headers();
    answer
        .getMultiValueHeaders()
        .forEach(
            (name, values) -> {
              if (KEPT.matcher(name).matches()) {
                headers.put(name, values);
              }
            });
    headers.putSingle("Content-Type", RefusalWriter.MEDIA_TYPE);
    headers.putSingle("Content-Language", language.code());
    byte[] body = RefusalWriter.refusal(refusal, language).toBytes();
    return new AwsProxyResponse(refusal.kind().status(), headers, new String(body, UTF_8));
  }
}
