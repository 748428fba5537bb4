package org.newsdock.check.model;

import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One file of a delivery.
 *
 * @param path relative to the delivery, in NFC
 * @param md5 if it is known, fixity never reads the file
 */
public record Entry(
        String path,
        Path location,
        long size,
        @Nullable String md5,
        @Nullable String sha256) {
    public String name() {
        return path.substring(path.lastIndexOf('/') + 1);
    }

    /** The same file, seen from another folder. */
    public Entry at(String otherPath) {
        return new Entry(otherPath, location, size, md5, sha256);
    }

    /** The folder on disk from which its path starts. */
    public Path root() {
        Path root = location.toAbsolutePath();
        for (long level = path.chars().filter(letter -> letter == '/').count(); level >= 0; level--) {
            root = Objects.requireNonNullElse(root.getParent(), Path.of(""));
        }
        return root;
    }
}
