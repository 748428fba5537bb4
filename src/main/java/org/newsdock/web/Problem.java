package org.newsdock.web;

import io.vertx.ext.web.RoutingContext;
import org.jspecify.annotations.Nullable;

/** A request that is refused. The API answers it as an RFC 9457 document, and a page shows its message. */
public final class Problem extends RuntimeException {
    private final int status;

    public Problem(int status, String detail) {
        super(detail);
        this.status = status;
    }

    public static Problem badRequest(String detail) {
        return new Problem(400, detail);
    }

    public static Problem forbidden(String detail) {
        return new Problem(403, detail);
    }

    public static Problem notFound(String what) {
        return new Problem(404, "There is no such " + what + ".");
    }

    public static Problem conflict(String detail) {
        return new Problem(409, detail);
    }

    public static Problem unprocessable(@Nullable String detail) {
        return new Problem(422, String.valueOf(detail));
    }

    public int status() {
        return status;
    }

    public String detail() {
        return String.valueOf(getMessage());
    }

    public String title() {
        return io.netty.handler.codec.http.HttpResponseStatus.valueOf(status).reasonPhrase();
    }

    public String json() {
        return new io.vertx.core.json.JsonObject()
                .put("type", "about:blank")
                .put("title", title())
                .put("status", status)
                .put("detail", detail())
                .encode();
    }

    /** Answers a request that never reaches a route. */
    public void send(RoutingContext context) {
        context.response()
                .setStatusCode(status)
                .putHeader("Content-Type", Problems.MEDIA_TYPE)
                .end(json());
    }
}
