package org.hasten.http;

import io.vertx.ext.web.RoutingContext;
import org.hasten.model.Internal;

/** Tells a page whether its visitor can call the API as they are, with no key of their own. */
@Internal
public interface OpenAccess {
  boolean isOpenTo(RoutingContext visitor);
}
