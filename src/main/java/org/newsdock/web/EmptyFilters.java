package org.newsdock.web;

import io.vertx.core.http.HttpMethod;
import io.vertx.ext.web.RoutingContext;
import java.util.Set;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;
import org.newsdock.io.RefusedException;
import org.newsdock.io.Text;

/**
 * A script whose variable is unset asks for {@code ?name=}, and must not get everything. Pages and their CSV downloads
 * are exempt, since a search form sends its blank fields too.
 */
class EmptyFilters {
    /** These have a default, and filter nothing away. */
    private static final Set<String> NO_FILTERS = Set.of("limit", "after", "month");

    @ServerRequestFilter
    void refuse(RoutingContext context) {
        if (Requests.isApi(context)
                && context.request().method() == HttpMethod.GET
                && !context.normalizedPath().endsWith(".csv")) {
            context.queryParams().forEach((name, value) -> {
                if (Text.trim(value).isEmpty() && !NO_FILTERS.contains(name)) {
                    throw RefusedException.invalid("'" + name + "' is empty. Give it a value, or leave it out.");
                }
            });
        }
    }
}
