package org.newsdock.cli.send;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.security.MessageDigest;
import java.util.Base64;
import java.util.HexFormat;
import org.newsdock.check.model.Entry;
import org.newsdock.io.Digests;

/** A file to send. {@code spelling} is its path as the disk has it, which the server keeps. */
record LocalFile(Entry entry, String spelling, String sha256) {
    static LocalFile hash(Entry entry) {
        return new LocalFile(entry, spelling(entry), entry.sha256() != null ? entry.sha256() : read(entry));
    }

    static String spelling(Entry entry) {
        int levels = (int) entry.path().chars().filter(letter -> letter == '/').count() + 1;
        int all = entry.location().getNameCount();
        return entry.location().subpath(all - levels, all).toString();
    }

    private static String read(Entry entry) {
        MessageDigest digest = Digests.digest("SHA-256");
        byte[] buffer = new byte[(int) Math.min(128 * 1024, entry.size() + 1)];
        try (InputStream in = open(entry)) {
            for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
                digest.update(buffer, 0, count);
            }
        } catch (IOException e) {
            throw unreadable(entry, e);
        }
        return Digests.hex(digest);
    }

    static InputStream open(Entry entry) {
        try {
            if (Files.size(entry.location()) != entry.size()) {
                throw changed(entry);
            }
            return Files.newInputStream(entry.location(), LinkOption.NOFOLLOW_LINKS);
        } catch (IOException e) {
            throw unreadable(entry, e);
        }
    }

    /** For a small file. */
    static byte[] bytes(Entry entry) {
        try (InputStream in = Files.newInputStream(entry.location(), LinkOption.NOFOLLOW_LINKS)) {
            byte[] bytes = new byte[(int) entry.size()];
            if (in.readNBytes(bytes, 0, bytes.length) < bytes.length || in.read() >= 0) {
                throw changed(entry);
            }
            return bytes;
        } catch (IOException e) {
            throw unreadable(entry, e);
        }
    }

    private static SendException changed(Entry entry) {
        return new SendException(entry.path() + " changed while the delivery was sent. Run the command again.");
    }

    static SendException unreadable(Entry entry, IOException cause) {
        return new SendException(
                entry.path() + " is gone or cannot be read. Look at its permissions and its disk.", cause);
    }

    /** As RFC 9530 writes it. */
    static String reprDigest(String sha256) {
        return "sha-256=:" + Base64.getEncoder().encodeToString(HexFormat.of().parseHex(sha256)) + ":";
    }
}
