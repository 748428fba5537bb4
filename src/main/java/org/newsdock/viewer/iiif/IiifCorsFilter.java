package org.newsdock.viewer.iiif;

import io.quarkus.vertx.http.runtime.filters.Filters;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import java.util.regex.Pattern;

/** Lets a viewer on another site read the IIIF APIs. */
@ApplicationScoped
class IiifCorsFilter {
    private static final Pattern IIIF =
            Pattern.compile("/api/roundtrips/\\d+/(pages/\\d+/iiif(/.*)?|editions/\\d+/manifest\\.json)|/iiif/.+");
    private static final int BEFORE_AUTHENTICATION = 900;

    /** A browser never lets another site use a cookie with {@code *}, so such a viewer needs a token or a link. */
    void allowOtherSites(@Observes Filters filters) {
        filters.register(
                context -> {
                    if (IIIF.matcher(context.normalizedPath()).matches()) {
                        context.response().putHeader("Access-Control-Allow-Origin", "*");
                        if (context.request().method().name().equals("OPTIONS")) {
                            context.response()
                                    .putHeader("Access-Control-Allow-Headers", "Authorization, Accept")
                                    .setStatusCode(204)
                                    .end();
                            return;
                        }
                    }
                    context.next();
                },
                BEFORE_AUTHENTICATION);
    }
}
