package org.newsdock.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.ws.rs.core.Response;
import org.jspecify.annotations.Nullable;
import org.newsdock.io.RefusedException;

/** Profiles and orders, to download. */
public final class Yaml {
    private Yaml() {}

    public static Response download(String name, @Nullable String text) {
        if (text == null) {
            throw RefusedException.notFound(name);
        }
        return Response.ok(text.getBytes(UTF_8), "application/yaml")
                .header("Content-Disposition", Urls.attachment(name + ".yaml"))
                .build();
    }
}
