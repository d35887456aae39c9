package org.hasten.access;

import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import org.hasten.http.OpenAccess;
import org.hasten.model.Refusal;

/** Asks the deployment's own check of keys, so that a page cannot disagree with the API. */
@Singleton
final class KeylessAccess implements OpenAccess {
  private final Keys keys;

  KeylessAccess(Keys keys) {
    this.keys = keys;
  }

  @Override
  public boolean isOpenTo(RoutingContext visitor) {
    try {
      return keys.admit(visitor).isEmpty();
    } catch (Refusal needsKey) {
      // The page itself is not refused.
      visitor.response().headers().remove("WWW-Authenticate");
      return false;
    }
  }
}
