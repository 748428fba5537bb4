package org.newsdock.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLEncoder;

/** Text as part of an address. */
public final class Urls {
    private Urls() {}

    public static String encode(String text) {
        return URLEncoder.encode(text, UTF_8).replace("+", "%20").replace("*", "%2A");
    }

    public static String path(String path) {
        return encode(path).replace("%2F", "/");
    }

    /** A {@code Content-Disposition} that saves the answer under this name. */
    public static String attachment(String name) {
        return "attachment; filename=\"" + name.replaceAll("[^A-Za-z0-9._-]", "_") + "\"; filename*=UTF-8''"
                + encode(name);
    }
}
