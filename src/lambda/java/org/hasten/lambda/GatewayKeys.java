package org.hasten.lambda;

import io.quarkus.amazon.lambda.http.model.ApiGatewayRequestIdentity;
import io.quarkus.amazon.lambda.http.model.AwsProxyRequest;
import io.quarkus.amazon.lambda.http.model.AwsProxyRequestContext;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import java.util.Optional;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.hasten.access.Keys;
import org.hasten.model.Place;
import org.hasten.model.Refusal;

/**
 * The keys that API Gateway has checked. A path with an odd spelling can come in by the gateway's
 * open route, so the event must show that a key was checked on this very call.
 */
@Singleton
final class GatewayKeys implements Keys {
  private final boolean required;

  GatewayKeys(@ConfigProperty(name = "hasten.lambda.require-key") boolean required) {
    this.required = required;
  }

  @Override
  public boolean metered() {
    return true;
  }

  @Override
  public Optional<String> admit(RoutingContext context) {
    Optional<String> id =
        Events.of(context)
            .map(AwsProxyRequest::getRequestContext)
            .map(AwsProxyRequestContext::getIdentity)
            .map(ApiGatewayRequestIdentity::getApiKeyId)
            .filter(text -> !text.isBlank());
    if (required && id.isEmpty()) {
      throw Refusal.of(Refusal.Kind.FORBIDDEN, Place.ROOT, "access.noGatewayKey");
    }
    return id;
  }
}
