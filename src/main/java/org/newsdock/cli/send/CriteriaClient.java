package org.newsdock.cli.send;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.newsdock.check.engine.Rulebook;
import org.newsdock.check.profile.Profile;
import org.newsdock.web.Urls;

/** Asks a server what it would judge a delivery by. */
public final class CriteriaClient {
    public record Stated(@Nullable String profile, @Nullable String order, List<String> excusedTitles) {}

    private final RetryingConnection server;

    public CriteriaClient(RetryingConnection server) {
        this.server = server;
    }

    public Rulebook rulebook() {
        return get("/api/rulebook", "files", Rulebook.class);
    }

    public Stated criteria(String delivery, Optional<Profile> chosen) {
        String query = "?name=" + Urls.encode(delivery)
                + chosen.map(profile -> "&profile=" + Urls.encode(profile.name()))
                        .orElse("");
        return get("/api/criteria" + query, "excusedTitles", Stated.class);
    }

    private <T> T get(String path, String field, Class<T> type) {
        Answer answer = server.call("GET", path);
        if (answer.status() == 404 && answer.json().has("detail")) {
            throw new SendException(
                    "the server's release is too old to tell its rules. Check with --pixels in place of --server.");
        }
        if (!answer.expect().hasNonNull(field)) {
            throw new SendException("the server did not tell its rules, as Newsdock does. Look at its address.");
        }
        try {
            return Answer.JSON
                    .reader()
                    .without(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
                    .treeToValue(answer.json(), type);
        } catch (JsonProcessingException e) {
            throw new SendException("the server's rules cannot be read. Get the library's release of the program.", e);
        }
    }
}
