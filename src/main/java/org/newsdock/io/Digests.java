package org.newsdock.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.EnumMap;
import java.util.HexFormat;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Checksums in lower-case hex. */
public final class Digests {
    private static final ThreadLocal<byte[]> BUFFER = ThreadLocal.withInitial(() -> new byte[64 * 1024]);

    private Digests() {}

    public static String md5(Path file) throws IOException {
        return of(file, Algorithm.MD5);
    }

    public static String md5(byte[] bytes) {
        return of(bytes, Algorithm.MD5);
    }

    public static String of(byte[] bytes, Algorithm algorithm) {
        return HexFormat.of().formatHex(digest(algorithm.title()).digest(bytes));
    }

    public static String sha256(Path file) throws IOException {
        return of(file, Algorithm.SHA256);
    }

    private static String of(Path file, Algorithm algorithm) throws IOException {
        return Objects.requireNonNull(of(file, Set.of(algorithm)).get(algorithm));
    }

    /** All in one reading. */
    public static Map<Algorithm, String> of(Path file, Set<Algorithm> algorithms) throws IOException {
        Map<Algorithm, MessageDigest> digests = new EnumMap<>(Algorithm.class);
        algorithms.forEach(algorithm -> digests.put(algorithm, digest(algorithm.title())));
        byte[] buffer = BUFFER.get();
        try (InputStream in = new PlainFile(file)) {
            for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
                for (MessageDigest digest : digests.values()) {
                    digest.update(buffer, 0, count);
                }
            }
        }
        Map<Algorithm, String> sums = new EnumMap<>(Algorithm.class);
        digests.forEach((algorithm, digest) -> sums.put(algorithm, hex(digest)));
        return sums;
    }

    public static String sha256(String text) {
        return HexFormat.of().formatHex(digest("SHA-256").digest(text.getBytes(StandardCharsets.UTF_8)));
    }

    public static String hex(MessageDigest digest) {
        return HexFormat.of().formatHex(digest.digest());
    }

    public static MessageDigest digest(String algorithm) {
        try {
            return MessageDigest.getInstance(algorithm);
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }
}
