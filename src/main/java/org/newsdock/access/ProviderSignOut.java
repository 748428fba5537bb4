package org.newsdock.access;

import io.quarkus.qute.TemplateInstance;
import io.vertx.ext.web.RoutingContext;
import java.util.Optional;

/** Ends the session at the provider of single sign-on, which would otherwise let the next at that browser straight in. */
public interface ProviderSignOut {
    /** The page that sends the browser on to the provider, if it has an address for that. */
    Optional<TemplateInstance> page(String idToken, RoutingContext context);
}
