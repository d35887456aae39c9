package org.hasten.lambda;

import com.amazonaws.services.lambda.runtime.Context;
import com.amazonaws.services.lambda.runtime.RequestHandler;
import io.quarkus.amazon.lambda.http.model.AwsProxyRequest;
import io.quarkus.amazon.lambda.http.model.AwsProxyResponse;
import io.quarkus.amazon.lambda.http.model.Headers;
import jakarta.annotation.Priority;
import jakarta.decorator.Decorator;
import jakarta.decorator.Delegate;
import jakarta.enterprise.inject.Any;
import jakarta.inject.Inject;
import java.util.HexFormat;
import java.util.Objects;
import java.util.regex.Pattern;
import org.hasten.http.RequestId;
import org.hasten.model.Place;
import org.hasten.model.Refusal;
import org.hasten.text.Language;
import org.jboss.logging.Logger;

/** Wraps Quarkus's handler: tidies each event on its way in, and sizes its answer. */
@Decorator
@Priority(0)
public class Invocation implements RequestHandler<AwsProxyRequest, AwsProxyResponse> {
  private static final Logger LOG = Logger.getLogger(Invocation.class);
  private static final Pattern BLANK = Pattern.compile("[\\x00-\\x20\\x7f]");

  private final RequestHandler<AwsProxyRequest, AwsProxyResponse> quarkus;

  @Inject
  Invocation(@Delegate @Any RequestHandler<AwsProxyRequest, AwsProxyResponse> quarkus) {
    this.quarkus = quarkus;
  }

  @Override
  public AwsProxyResponse handleRequest(AwsProxyRequest event, Context context) {
    event.setPath(escaped(Address.of(event).path()));
    Headers headers = Objects.requireNonNullElseGet(event.getMultiValueHeaders(), Headers::new);
    // The body is already here, and Quarkus would return "100 Continue" as the whole answer.
    headers.remove("Expect");
    Language language = Language.preferredBy(headers.getFirst("Accept-Language"));
    AwsProxyResponse answer = quarkus.handleRequest(event, context);
    if (answer.getMultiValueHeaders().containsKey(RequestId.HEADER)) {
      return Payload.fit(answer, language);
    }
    return broken(
        answer, Events.requestId(event).orElseGet(() -> context.getAwsRequestId()), language);
  }

  /** Quarkus could not pass the event on. It has logged why, and its own 500 names no call. */
  private static AwsProxyResponse broken(AwsProxyResponse answer, String id, Language language) {
    LOG.error("The call " + id + " failed outside the routes");
    Refusal refusal = Refusal.of(Refusal.Kind.BROKEN, Place.ROOT, "http.broken", id);
    AwsProxyResponse refused = Payload.replace(answer, refusal, language);
    refused.getMultiValueHeaders().putSingle(RequestId.HEADER, id);
    return refused;
  }

  /** Netty throws on a space or a control character, which a request line could never hold. */
  private static String escaped(String path) {
    return BLANK
        .matcher(path)
        .replaceAll(blank -> "%" + HexFormat.of().toHexDigits((byte) blank.group().charAt(0)));
  }
}
