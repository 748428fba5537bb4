package org.newsdock.cli.send;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import java.net.ConnectException;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.http.HttpClient;
import java.net.http.HttpConnectTimeoutException;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublisher;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import javax.net.ssl.SSLException;
import org.jspecify.annotations.Nullable;
import org.newsdock.jobs.Backoff;

/** Requests to one server, tried again when the network or the server fails. The token goes nowhere else. */
public final class RetryingConnection {
    private static final int ATTEMPTS = 14;
    private static final int ATTEMPTS_BEFORE_CONTACT = 4;
    private static final Backoff BACKOFF = new Backoff(Duration.ofMillis(200), Duration.ofMinutes(1));
    private static final Duration IDLE_TIMEOUT = Duration.ofMinutes(5);

    private final String base;
    private final String token;
    private final Consumer<String> notes;
    private final HttpClient http = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .followRedirects(HttpClient.Redirect.NEVER)
            .connectTimeout(Duration.ofSeconds(15))
            .build();
    private final AtomicBoolean retrying = new AtomicBoolean();
    private volatile boolean contact;

    /** {@code notes} hears once of each spell of failures. */
    public RetryingConnection(String url, @Nullable String token, Consumer<String> notes) {
        if (token == null || token.isBlank()) {
            throw new SendException("there is no token. Put the one that the library gave you in NEWSDOCK_TOKEN.");
        }
        this.token = token.strip();
        if (!this.token.matches("[ -~]+")) {
            throw new SendException("NEWSDOCK_TOKEN holds a character that no token has. Copy the token again.");
        }
        if (!isServerAddress(url)) {
            throw new SendException("expected the server's address, such as https://newsdock.example.org.");
        }
        this.base = url.replaceFirst("/+$", "");
        this.notes = notes;
    }

    private static boolean isServerAddress(String url) {
        try {
            URI uri = new URI(url);
            return url.matches("(?i)https?://[^?#]+")
                    && uri.getHost() != null
                    && uri.getUserInfo() == null
                    && uri.getPort() <= 0xFFFF;
        } catch (URISyntaxException e) {
            return false;
        }
    }

    String address(String path) {
        return base + path;
    }

    HttpRequest.Builder request(String path) {
        return HttpRequest.newBuilder(URI.create(address(path))).header("Authorization", "Bearer " + token);
    }

    Answer call(String method, String path) {
        return call(() -> request(path).method(method, BodyPublishers.noBody()).build(), () -> 0);
    }

    Answer post(String path, Object json) {
        BodyPublisher body =
                BodyPublishers.ofString(Answer.JSON.valueToTree(json).toString());
        return call(
                () -> request(path)
                        .header("Content-Type", "application/json")
                        .POST(body)
                        .build(),
                () -> 0);
    }

    /** Of a {@code next} address only the query is used: a proxy can make the server name another origin. */
    void list(String path, Consumer<JsonNode> each) {
        String query = "?limit=1000";
        while (!query.isEmpty()) {
            JsonNode part = call("GET", path + query).expect();
            if (!part.path("items").isArray()) {
                throw new SendException(
                        "the server did not answer with a list, as Newsdock does. Look at its address.");
            }
            part.path("items").forEach(each);
            query = part.path("next").asText("").replaceFirst("^[^?]*", "");
        }
    }

    /** {@code moved} changes for as long as the request's body is on its way. */
    Answer call(Supplier<HttpRequest> request, LongSupplier moved) {
        try {
            for (int attempt = 1; ; attempt++) {
                long pause = BACKOFF.after(attempt).toMillis();
                String cause;
                try {
                    Answer answer = exchange(request.get(), moved);
                    if (!answer.isWorthRetrying()) {
                        contact = true;
                        retrying.set(false);
                        return answer;
                    }
                    cause = answer.json().has("detail")
                            ? answer.explain()
                            : "the server answered " + answer.status() + ".";
                    pause = Math.max(pause, answer.retryAfterMillis());
                } catch (ExecutionException | TimeoutException e) {
                    cause = describeFailure(requireNonNullElse(e.getCause(), e));
                }
                if (attempt >= (contact ? ATTEMPTS : ATTEMPTS_BEFORE_CONTACT)) {
                    throw new SendException(
                            cause + " Gave up after " + attempt + " tries; run the command again to go on.");
                }
                if (contact && attempt > 2 && !retrying.getAndSet(true)) {
                    notes.accept(cause + " Trying again.");
                }
                // Jitter keeps parallel requests from all coming back at once.
                Thread.sleep(Math.min(pause, BACKOFF.longest().toMillis())
                        + ThreadLocalRandom.current().nextLong(BACKOFF.first().toMillis()));
            }
        } catch (InterruptedException e) {
            throw SendException.interrupted(e);
        }
    }

    private String describeFailure(Throwable fault) {
        if (!contact && fault instanceof SSLException) {
            throw new SendException(
                    "no secure connection to " + base + " could be made (" + fault.getMessage() + ").", fault);
        }
        if (fault instanceof ConnectException || fault instanceof HttpConnectTimeoutException) {
            if (!contact) {
                throw new SendException(
                        "no server answers at " + base + ". Look at the address and the network.", fault);
            }
            return "no server answers at " + base + ".";
        }
        return "the connection to " + base + (fault instanceof TimeoutException ? " went silent." : " broke.");
    }

    /** A large file may take hours, so the limit is on silence and not on time. */
    private Answer exchange(HttpRequest request, LongSupplier moved)
            throws InterruptedException, ExecutionException, TimeoutException {
        Future<HttpResponse<String>> response = http.sendAsync(request, HttpResponse.BodyHandlers.ofString());
        try {
            while (true) {
                long before = moved.getAsLong();
                try {
                    return Answer.of(response.get(IDLE_TIMEOUT.toSeconds(), TimeUnit.SECONDS));
                } catch (TimeoutException e) {
                    if (moved.getAsLong() == before) {
                        throw e;
                    }
                }
            }
        } finally {
            if (!response.isDone()) {
                response.cancel(true);
            }
        }
    }
}
