package org.newsdock.oversight.notifications;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import io.vertx.core.json.JsonObject;
import jakarta.enterprise.context.ApplicationScoped;
import java.io.IOException;
import java.io.InputStream;
import java.net.ConnectException;
import java.net.HttpURLConnection;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.net.http.HttpTimeoutException;
import java.security.GeneralSecurityException;
import java.security.SecureRandom;
import java.time.Clock;
import java.time.Duration;
import java.util.Base64;
import java.util.Optional;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import javax.net.ssl.SSLException;

/** Posts a message as JSON, signed as Standard Webhooks 1.0 says. */
@ApplicationScoped
public class Webhooks {
    private static final String PREFIX = "whsec_";
    private static final Duration TIMEOUT = Duration.ofSeconds(10);
    private static final SecureRandom RANDOM = new SecureRandom();

    private final HttpClient client = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .followRedirects(HttpClient.Redirect.NEVER)
            .connectTimeout(TIMEOUT)
            .build();

    private final Clock clock;

    Webhooks(Clock clock) {
        this.clock = clock;
    }

    /** The receiver wants no more messages, which Standard Webhooks has it say with 410. */
    static final class GoneException extends Exception {
        private static final long serialVersionUID = 1;
    }

    static String newSecret() {
        byte[] key = new byte[32];
        RANDOM.nextBytes(key);
        return PREFIX + Base64.getEncoder().encodeToString(key);
    }

    /** Returns why it failed, if it did. It is in our own words, since an exception's may quote the answer. */
    Optional<String> send(OutgoingMessage message, String link) throws InterruptedException, GoneException {
        try {
            HttpResponse<InputStream> answer =
                    client.send(request(message, link), HttpResponse.BodyHandlers.ofInputStream());
            answer.body().close();
            int status = answer.statusCode();
            if (status == HttpURLConnection.HTTP_GONE) {
                throw new GoneException();
            }
            return status / 100 == 2
                    ? Optional.empty()
                    : Optional.of("The receiver answered " + status
                            + (status / 100 == 3 ? ", and redirects are not followed." : "."));
        } catch (HttpTimeoutException e) {
            return Optional.of("The receiver did not answer within " + TIMEOUT.toSeconds() + " seconds.");
        } catch (ConnectException e) {
            return Optional.of("No connection could be made to the receiver.");
        } catch (SSLException e) {
            return Optional.of("No secure connection could be made. Check the receiver's certificate.");
        } catch (IOException | IllegalArgumentException e) {
            return Optional.of("The receiver gave no valid HTTP answer.");
        }
    }

    private HttpRequest request(OutgoingMessage message, String link) {
        byte[] body = new JsonObject()
                .put("type", message.event().label())
                .put("timestamp", message.createdAt().toString())
                .put(
                        "data",
                        new JsonObject()
                                .put("supplier", message.supplier())
                                .put("roundtripId", message.roundtripId())
                                .put("subject", message.subject())
                                .put("detail", message.detail())
                                .put("url", link))
                .encode()
                .getBytes(UTF_8);
        String id = "msg_" + message.messageId();
        String now = Long.toString(clock.instant().getEpochSecond());
        return HttpRequest.newBuilder(URI.create(message.address()))
                .timeout(TIMEOUT)
                .header("Content-Type", "application/json")
                .header("User-Agent", "Newsdock")
                .header("webhook-id", id)
                .header("webhook-timestamp", now)
                .header("webhook-signature", signature(requireNonNull(message.secret()), id + "." + now + ".", body))
                .POST(HttpRequest.BodyPublishers.ofByteArray(body))
                .build();
    }

    private static String signature(String secret, String start, byte[] body) {
        try {
            Mac mac = Mac.getInstance("HmacSHA256");
            mac.init(new SecretKeySpec(Base64.getDecoder().decode(secret.substring(PREFIX.length())), "HmacSHA256"));
            mac.update(start.getBytes(UTF_8));
            return "v1," + Base64.getEncoder().encodeToString(mac.doFinal(body));
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException(e);
        }
    }
}
