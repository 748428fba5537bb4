package org.newsdock.batch;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonIgnore;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.newsdock.check.Entry;

/** {@code path} is in NFC; {@code spelling} is the path on disk where that differs. */
public record StoredFile(String path, @JsonIgnore @Nullable String spelling, long size, String md5, String sha256) {
    static final String COLUMNS = "path, spelling, size, md5, sha256";

    public static StoredFile of(Entry entry, Path root) {
        String spelling = root.relativize(entry.location()).toString();
        return new StoredFile(
                entry.path(),
                spelling.equals(entry.path()) ? null : spelling,
                entry.size(),
                requireNonNull(entry.md5()),
                requireNonNull(entry.sha256()));
    }

    public Path in(Path root) {
        return root.resolve(requireNonNullElse(spelling, path));
    }

    public Entry entry(Path root) {
        return new Entry(path, in(root), size, md5, sha256);
    }
}
