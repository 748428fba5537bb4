package org.newsdock.web;

import io.vertx.core.MultiMap;
import io.vertx.ext.web.RoutingContext;
import java.io.InputStream;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.Base64;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.newsdock.io.Algorithm;
import org.newsdock.io.Digests;
import org.newsdock.io.Hashed;
import org.newsdock.io.RefusedException;

/** The digests that a request states for its body: RFC 9530's two fields, the two older ones, and that of tus. */
public final class DigestHeaders {
    public static final String TUS = "Upload-Checksum";

    private static final Pattern STRUCTURED = Pattern.compile("([a-z0-9-]+)=:([^:]*):(?:;.*)?");
    private static final Map<String, Pattern> MEMBERS = Map.of(
            "Repr-Digest",
            STRUCTURED,
            "Content-Digest",
            STRUCTURED,
            "Digest",
            Pattern.compile("([A-Za-z0-9-]+)=(.*)"),
            TUS,
            Pattern.compile("([A-Za-z0-9-]+) +(.*)"));
    private static final Set<Algorithm> OF_THE_STORE = Set.of(Algorithm.MD5, Algorithm.SHA256);
    private static final int TUS_MISMATCH = 460;

    private record Stated(String header, Algorithm algorithm, String hex) {}

    private final List<Stated> stated = new ArrayList<>();
    private final Map<Algorithm, MessageDigest> running = new EnumMap<>(Algorithm.class);

    public DigestHeaders(RoutingContext context) {
        MultiMap headers = context.request().headers();
        headers.getAll("Content-MD5").forEach(value -> add("Content-MD5", Algorithm.MD5, value.strip()));
        MEMBERS.forEach((header, form) -> {
            int before = stated.size();
            for (String member : String.join(",", headers.getAll(header)).split(",", -1)) {
                Matcher parts = form.matcher(member.strip());
                if (parts.matches()) {
                    // The registry of digests calls SHA-1 just "sha".
                    Algorithm.named(parts.group(1).replaceFirst("(?i)^sha$", "sha1"))
                            .ifPresent(algorithm -> add(header, algorithm, parts.group(2)));
                }
            }
            if (headers.contains(header) && stated.size() == before) {
                String example = header.equals(TUS)
                        ? "sha256 BASE64"
                        : header.equals("Digest") ? "sha-256=BASE64" : "sha-256=:BASE64:";
                throw RefusedException.invalid(
                        header + " must have the form " + example + ", with MD5, SHA-1 or SHA-2.");
            }
        });
    }

    /** Base64 is the standard, but hex, as md5sum prints it, cannot be mistaken for it. */
    private void add(String header, Algorithm algorithm, String value) {
        String hex;
        try {
            hex = algorithm.fits(value)
                    ? value.toLowerCase(Locale.ROOT)
                    : HexFormat.of().formatHex(Base64.getDecoder().decode(value));
        } catch (IllegalArgumentException e) {
            hex = "";
        }
        if (!algorithm.fits(hex)) {
            throw RefusedException.invalid(header + " does not hold a digest of " + nameOf(algorithm) + " in Base64.");
        }
        stated.add(new Stated(header, algorithm, hex));
    }

    public boolean isEmpty() {
        return stated.isEmpty();
    }

    /** The body, to be read to its end before {@link #verify()}. */
    public InputStream watch(InputStream body) {
        return watch(body, Set.of());
    }

    /** The body, for a reader that hashes it as the store does, and then calls {@link #verify(Hashed)}. */
    public InputStream watchBesideTheStore(InputStream body) {
        return watch(body, OF_THE_STORE);
    }

    private InputStream watch(InputStream body, Set<Algorithm> known) {
        InputStream watched = body;
        for (Stated digest : stated) {
            if (!known.contains(digest.algorithm()) && !running.containsKey(digest.algorithm())) {
                MessageDigest started = Digests.digest(digest.algorithm().title());
                running.put(digest.algorithm(), started);
                watched = new DigestInputStream(watched, started);
            }
        }
        return watched;
    }

    public void verify() {
        compare(Map.of());
    }

    public void verify(Hashed body) {
        compare(Map.of(Algorithm.MD5, body.md5(), Algorithm.SHA256, body.sha256()));
    }

    private void compare(Map<Algorithm, String> known) {
        Map<Algorithm, String> found = new HashMap<>(known);
        running.forEach((algorithm, digest) -> found.put(algorithm, Digests.hex(digest)));
        for (Stated digest : stated) {
            if (!digest.hex().equals(found.get(digest.algorithm()))) {
                throw new Problem(
                        digest.header().equals(TUS) ? TUS_MISMATCH : 400,
                        "The body's " + nameOf(digest.algorithm()) + " is " + found.get(digest.algorithm()) + ", but "
                                + digest.header() + " states " + digest.hex() + ". It was not stored.");
            }
        }
    }

    private static String nameOf(Algorithm algorithm) {
        return algorithm.title().toLowerCase(Locale.ROOT);
    }
}
