package org.newsdock.web;

import static java.util.Objects.requireNonNullElse;

import io.quarkus.arc.Arc;
import io.quarkus.qute.EngineBuilder;
import io.quarkus.qute.TemplateInstance;
import io.quarkus.qute.i18n.Localized;
import io.quarkus.qute.i18n.MessageBundles;
import io.quarkus.vertx.http.runtime.CurrentVertxRequest;
import io.vertx.core.http.HttpMethod;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import org.jspecify.annotations.Nullable;

/** Gives every page its reader's language and its own address. */
@ApplicationScoped
public class Rendering {
    private static final String LANGUAGE = "newsdock.language";

    private final CurrentVertxRequest current;

    Rendering(CurrentVertxRequest current) {
        this.current = current;
    }

    /** The user's choice goes before the browser's. */
    public static void useLanguage(RoutingContext context, String language) {
        context.put(LANGUAGE, language);
    }

    static String language(RoutingContext context) {
        String accepted = requireNonNullElse(context.request().getHeader("Accept-Language"), "");
        return context.get(LANGUAGE, accepted.startsWith("da") ? "da" : "en");
    }

    /** That of the current request's reader. */
    public String language() {
        RoutingContext context = context();
        return context == null ? "en" : language(context);
    }

    /** A bundle's texts for the current request's reader. */
    public <T> T messages(Class<T> bundle) {
        return language().equals("da")
                ? MessageBundles.get(bundle, Localized.Literal.of("da"))
                : MessageBundles.get(bundle);
    }

    private @Nullable RoutingContext context() {
        return Arc.container().requestContext().isActive() ? current.getCurrent() : null;
    }

    void configure(@Observes EngineBuilder engine) {
        engine.addTemplateInstanceInitializer(this::prepare);
    }

    private void prepare(TemplateInstance page) {
        RoutingContext context = context();
        if (context != null) {
            String language = language(context);
            page.setLocale(language)
                    .data("language", language)
                    .data("here", Html.here(context))
                    .data("posted", context.request().method() == HttpMethod.POST)
                    .data("refused", "");
        }
    }
}
