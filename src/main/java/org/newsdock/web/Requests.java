package org.newsdock.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import io.quarkus.vertx.http.runtime.VertxHttpRecorder;
import io.quarkus.vertx.http.runtime.filters.Filters;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.http.HttpVersion;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import java.net.URLDecoder;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.newsdock.database.Outages;
import org.newsdock.io.DeliveryPath;
import org.newsdock.io.RefusedException;

/** What holds for every request before a route sees it. */
@ApplicationScoped
public class Requests {
    private static final Pattern UPLOAD = Pattern.compile("/api/(deliveries/?|uploads.*|roundtrips/\\d+/files(/.+)?)");
    private static final long ORDINARY_BODY = 2 << 20;
    private static final int BEFORE_AUTHENTICATION = 1000;
    private static final long LINGER_MILLIS = 10_000;
    private static final String POLICY = "default-src 'self'; img-src 'self' data: blob:; object-src 'none';"
            + " base-uri 'none'; form-action 'self'; frame-ancestors 'none'";

    public static boolean isApi(RoutingContext context) {
        return (context.normalizedPath() + "/").startsWith("/api/");
    }

    /** The address at which the caller has reached this server. */
    public static String origin(RoutingContext context) {
        return context.request().scheme() + "://" + context.request().authority();
    }

    static boolean isUpload(RoutingContext context) {
        return UPLOAD.matcher(context.normalizedPath()).matches();
    }

    /** Whether the body is said to be compressed with gzip. Only an archive may be. */
    public static boolean isGzipped(RoutingContext context) {
        return encoding(context).matches("(x-)?gzip");
    }

    private static String encoding(RoutingContext context) {
        return String.join(",", context.request().headers().getAll("Content-Encoding"))
                .strip()
                .toLowerCase(Locale.ROOT);
    }

    void register(@Observes Filters filters) {
        filters.register(Requests::prepare, BEFORE_AUTHENTICATION);
    }

    /** A failure in authentication comes before any route, and so before the routes' own answer to it. */
    void answerOutages(@Observes Router router) {
        router.route().order(Integer.MIN_VALUE).failureHandler(context -> {
            if (context.failure() != null
                    && Outages.caused(context.failure())
                    && !context.response().headWritten()) {
                Problem.outage().send(context);
            } else {
                context.next();
            }
        });
    }

    private static void prepare(RoutingContext context) {
        HttpServerRequest request = context.request();
        context.response()
                .putHeader("Content-Security-Policy", POLICY)
                .putHeader("X-Content-Type-Options", "nosniff")
                .putHeader("X-Frame-Options", "DENY")
                .putHeader("Cross-Origin-Opener-Policy", "same-origin")
                .putHeader("Permissions-Policy", "camera=(), microphone=(), geolocation=()")
                .putHeader("Referrer-Policy", "same-origin");
        if ("https".equals(request.scheme())) {
            context.response().putHeader("Strict-Transport-Security", "max-age=31536000");
        }
        boolean upload = isUpload(context);
        String type = requireNonNullElse(request.getHeader("Content-Type"), "").toLowerCase(Locale.ROOT);
        Optional<Problem> unusable = unusableBody(context, type);
        if (unusable.isPresent()) {
            discardTheRest(context);
            unusable.get().send(context);
            context.request().resume();
            return;
        }
        // curl calls any body a form unless told otherwise, and the API has no forms.
        if (isApi(context) && type.startsWith("application/x-www-form-urlencoded")) {
            request.headers().set("Content-Type", upload ? "application/octet-stream" : "application/json");
        }
        if (upload) {
            context.addHeadersEndHandler(answered -> discardTheRest(context));
        } else {
            if (length(context) > ORDINARY_BODY) {
                context.response().putHeader("Connection", "close");
                new Problem(413, "The body passes this route's limit of " + ORDINARY_BODY + " bytes.").send(context);
                return;
            }
            context.put(VertxHttpRecorder.MAX_REQUEST_SIZE_KEY, ORDINARY_BODY);
        }
        context.next();
    }

    /** These would otherwise store something other than what the sender means. */
    private static Optional<Problem> unusableBody(RoutingContext context, String type) {
        if (isApi(context) && type.startsWith("multipart/")) {
            return Optional.of(
                    new Problem(415, "Send the bytes as the body itself (curl -T FILE), not as a multipart form."));
        }
        if (!List.of("POST", "PUT", "PATCH").contains(context.request().method().name())) {
            return Optional.empty();
        }
        if (context.request().headers().contains("Content-Range")) {
            return Optional.of(new Problem(
                    400,
                    "Content-Range is not taken. Send the whole file, or resume an archive with tus at /api/uploads."));
        }
        boolean archive = context.normalizedPath().startsWith("/api/deliveries");
        if (!encoding(context).matches("|identity") && !(archive && isGzipped(context))) {
            context.response().putHeader("Accept-Encoding", archive ? "gzip" : "identity");
            return Optional.of(
                    new Problem(415, "This Content-Encoding is not taken here. Send the bytes as they are."));
        }
        return Optional.empty();
    }

    /**
     * After an early refusal Quarkus lets the body flow, into a queue that nobody reads. The connection stays a while,
     * since closing it on a client that still sends can lose the answer.
     */
    private static void discardTheRest(RoutingContext context) {
        HttpServerRequest request = context.request();
        // A download's request is not ended either while its answer streams.
        if (!request.isEnded()
                && !List.of("GET", "HEAD").contains(request.method().name())) {
            request.handler(bytes -> {});
            context.vertx().setTimer(LINGER_MILLIS, timer -> {
                // In HTTP/2 the connection is other requests' too.
                if (!request.isEnded() && request.version() != HttpVersion.HTTP_2) {
                    request.connection().close();
                }
            });
        }
    }

    /**
     * Ends an answer so that no reader can take it for whole. It waits, since the problem document that follows a
     * failure could otherwise overtake the closing, and end the answer in good order.
     */
    public static void breakOff(RoutingContext context) {
        if (context.request().version() == HttpVersion.HTTP_2) {
            context.response().reset();
        } else if (!context.response().closed()) {
            context.request()
                    .connection()
                    .close()
                    .otherwiseEmpty()
                    .toCompletionStage()
                    .toCompletableFuture()
                    .join();
        }
    }

    /** The body's stated length, or 0. */
    public static long length(RoutingContext context) {
        String length = context.request().getHeader("Content-Length");
        return length == null ? 0 : Long.parseLong(length);
    }

    /** The path of a file, from the address as it was sent: JAX-RS would cut it at a {@code ;}. */
    public static DeliveryPath filePath(RoutingContext context) {
        String raw = context.request().path();
        String encoded =
                raw.substring(raw.indexOf("/files/") + "/files/".length()).replace("+", "%2B");
        try {
            byte[] bytes =
                    URLDecoder.decode(encoded, StandardCharsets.ISO_8859_1).getBytes(StandardCharsets.ISO_8859_1);
            return DeliveryPath.of(
                    UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString());
        } catch (CharacterCodingException e) {
            throw RefusedException.invalid("The path is not percent-encoded UTF-8.");
        } catch (IllegalArgumentException e) {
            throw RefusedException.invalid(String.valueOf(e.getMessage()));
        }
    }
}
