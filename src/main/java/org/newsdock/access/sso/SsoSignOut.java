package org.newsdock.access.sso;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.newsdock.access.ProviderSignOut;
import org.newsdock.io.RefusedException;

/**
 * OpenID Connect's RP-initiated logout. A page leads on to the provider, since a browser holds a redirect after a form to
 * the content policy's {@code form-action}.
 */
@ApplicationScoped
class SsoSignOut implements ProviderSignOut {
    private final SsoSettings settings;
    private final SsoProvider provider;

    SsoSignOut(SsoSettings settings, SsoProvider provider) {
        this.settings = settings;
        this.provider = provider;
    }

    @CheckedTemplate(basePath = "access")
    static class Templates {
        /** With no address, it says that the provider did not answer. */
        static native TemplateInstance signedOut(@Nullable String address);
    }

    @Override
    public Optional<TemplateInstance> page(String idToken, RoutingContext context) {
        if (!settings.isOn()) {
            return Optional.empty();
        }
        try {
            return provider.signOutAddress(idToken, SsoProvider.callback(context))
                    .map(address -> Templates.signedOut(address.toString()));
        } catch (RefusedException unusable) {
            return Optional.of(Templates.signedOut(null));
        }
    }
}
