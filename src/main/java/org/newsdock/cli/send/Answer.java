package org.newsdock.cli.send;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.net.http.HttpHeaders;
import java.net.http.HttpResponse;

/** What the server said. A body that is not JSON is a missing node. */
record Answer(int status, JsonNode json, HttpHeaders headers) {
    static final ObjectMapper JSON = new ObjectMapper();
    private static final int DISK_FULL = 507;

    static Answer of(HttpResponse<String> response) {
        JsonNode json;
        try {
            json = JSON.readTree(response.body());
        } catch (JsonProcessingException e) {
            json = MissingNode.getInstance();
        }
        return new Answer(response.statusCode(), json, response.headers());
    }

    boolean isWorthRetrying() {
        return status == 408 || status == 429 || (status >= 500 && status != DISK_FULL);
    }

    long retryAfterMillis() {
        return headers.firstValue("Retry-After")
                        .filter(text -> text.matches("\\d{1,6}"))
                        .map(Long::parseLong)
                        .orElse(0L)
                * 1000;
    }

    /** The body of a success. */
    JsonNode expect() {
        if (status / 100 != 2) {
            throw refusal("");
        }
        return json;
    }

    /** Only Newsdock's own status is a verdict. A proxy's 413 says nothing of the delivery. */
    SendException refusal(String about) {
        return json.hasNonNull("detail")
                ? new SendException(about + explain(), status)
                : new SendException(about + explain());
    }

    String explain() {
        if (status == 401) {
            return "the server does not know the token in NEWSDOCK_TOKEN. It is wrong or has been revoked.";
        }
        if (status == 403 && json.has("detail")) {
            return "the token in NEWSDOCK_TOKEN may not deliver. Use the token of a user with the role supplier.";
        }
        if (status / 100 == 3) {
            return "the server redirects to " + headers.firstValue("Location").orElse("another address")
                    + ", and the token is sent only to the address that you gave. Give the server's own address.";
        }
        return json.hasNonNull("detail")
                ? "the server answered " + status + ": " + json.path("detail").asText()
                : "the server answered " + status + ", and not as Newsdock does. Look at its address.";
    }
}
