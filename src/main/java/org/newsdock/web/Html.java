package org.newsdock.web;

import static java.util.Objects.requireNonNullElse;

import io.quarkus.qute.TemplateInstance;
import io.vertx.core.http.HttpMethod;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.core.Response;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.newsdock.io.RefusedException;

/** Answers to requests for pages. */
public final class Html {
    public static final String TYPE = "text/html;charset=UTF-8";

    private static final Pattern PAGE_OF_FORM =
            Pattern.compile("/(roundtrips|users)/\\d+|/(calendar|notifications|orders|schemas|drops)(?=/)");

    private Html() {}

    public static Response redirect(String path) {
        return Response.status(Response.Status.SEE_OTHER)
                .header("Location", path)
                .build();
    }

    /** Does what a form asks. If that is refused, shows the page again with the cause. */
    public static Response submit(Supplier<Response> action, Supplier<TemplateInstance> again) {
        try {
            return action.get();
        } catch (RefusedException refused) {
            Problem problem = Problem.of(refused);
            return Response.status(problem.status())
                    .type(TYPE)
                    .entity(again.get().data("refused", problem.detail()))
                    .build();
        }
    }

    /** Does what a form asks, and goes on to a page. */
    public static Response submit(Runnable action, String then, Supplier<TemplateInstance> again) {
        return submit(
                () -> {
                    action.run();
                    return redirect(then);
                },
                again);
    }

    /** An address that a form or a link names as the way back, if it is one of ours. */
    public static String localOr(@Nullable String path, String otherwise) {
        return path != null && path.matches("/(?![/\\\\])[!-~]*") ? path : otherwise;
    }

    /** The address of the page that the reader is on. A form's own address is no page, so it is where the form stood. */
    public static String here(RoutingContext context) {
        boolean reading = context.request().method() == HttpMethod.GET
                || context.request().method() == HttpMethod.HEAD;
        return reading ? context.request().uri() : cameFrom(context);
    }

    /** The page of ours that led to this request, or else the one that its address belongs to. */
    static String cameFrom(RoutingContext context) {
        String origin = "://" + context.request().authority();
        String referer = requireNonNullElse(context.request().getHeader("Referer"), "");
        return localOr(referer.replaceFirst("^https?" + Pattern.quote(origin), ""), pageOf(context.normalizedPath()));
    }

    /** The page on which the form with this address stands. */
    static String pageOf(String form) {
        Matcher page = PAGE_OF_FORM.matcher(form.replaceFirst("^/custody/(?=\\d)", "/roundtrips/"));
        return page.lookingAt() && !page.group().equals(form) ? page.group() : "/";
    }

    /** Goes back to the page that a form names, or else to the one that it belongs to. */
    public static Response back(@Nullable String address, String otherwise) {
        return redirect(localOr(address, otherwise));
    }
}
