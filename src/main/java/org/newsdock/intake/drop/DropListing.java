package org.newsdock.intake.drop;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.newsdock.check.model.Entry;
import org.newsdock.io.DeliveryPath;
import org.newsdock.io.Digests;
import org.newsdock.io.Limit;
import org.newsdock.io.Text;

/** One walk through a drop, which opens no file. */
final class DropListing {
    private final List<Entry> files = new ArrayList<>();
    private final Map<String, Path> folders = new LinkedHashMap<>();
    private final MessageDigest digest = Digests.digest("SHA-256");
    private final long mostFiles = Limit.FILES.value();
    private final Path root;
    private final boolean ownMarker;
    private final String signature;
    private @Nullable String fault;

    DropListing(Path root, boolean ownMarker) {
        this.root = root;
        this.ownMarker = ownMarker;
        visitFolder(root, "");
        signature = Digests.hex(digest);
    }

    /** The same for as long as nothing is written. Newsdock's marker does not count. */
    String signature() {
        return signature;
    }

    /** The first reason why the drop cannot be taken. */
    Optional<String> fault() {
        return Optional.ofNullable(fault);
    }

    Path root() {
        return root;
    }

    List<Entry> files() {
        return files;
    }

    /** By their paths in NFC, parents first. */
    Map<String, Path> folders() {
        return folders;
    }

    long bytes() {
        return files.stream().mapToLong(Entry::size).sum();
    }

    boolean has(String path) {
        return folders.containsKey(path)
                || files.stream().anyMatch(file -> file.path().equals(path));
    }

    static boolean isUtf8(Path path) {
        Path name = requireNonNull(path.getFileName());
        try {
            return Path.of(name.toString()).equals(name);
        } catch (InvalidPathException e) {
            return false;
        }
    }

    private void visitFolder(Path folder, String prefix) {
        Set<String> seen = new HashSet<>();
        try (Stream<Path> listing = Files.list(folder)) {
            for (Path child : listing.limit(mostFiles + 1).sorted().toList()) {
                if (Math.max(files.size(), folders.size()) > mostFiles) {
                    return;
                }
                String path = prefix + child.getFileName();
                if (!seen.add(Text.nfc(path))) {
                    refuse("Two names are spelled '" + path + "', in NFC and in NFD. Keep one of them.");
                }
                visit(child, path);
            }
        } catch (IOException | UncheckedIOException e) {
            refuse(unreadable(prefix.isEmpty() ? root.getFileName() + "/" : prefix));
        }
    }

    private void visit(Path child, String path) throws IOException {
        FileStat stat = FileStat.of(child);
        if (ownMarker && path.equals(Drop.ACKNOWLEDGED) && stat.file() && stat.size() == 0) {
            return;
        }
        digest.update((path + '\0' + stat + '\0').getBytes(UTF_8));
        String key;
        try {
            key = DeliveryPath.of(path).nfc();
        } catch (IllegalArgumentException e) {
            refuse(String.valueOf(e.getMessage()));
            return;
        }
        if (!isUtf8(child)) {
            refuse("The name '" + path + "' is not in UTF-8. Rename it, or send it with rsync --iconv.");
        } else if (stat.folder()) {
            folders.put(key, child);
            visitFolder(child, path + "/");
        } else if (!stat.file()) {
            refuse("'" + path + "' is a link or a device. A delivery may hold only files and folders.");
        } else if (Files.isReadable(child)) {
            files.add(new Entry(key, child, stat.size(), null, null));
        } else {
            refuse(unreadable(path));
        }
        if (Math.max(files.size(), folders.size()) > mostFiles) {
            refuse("The delivery passes " + Limit.FILES.describe("files") + ".");
        }
    }

    private static String unreadable(String path) {
        return "Newsdock cannot read '" + path + "'. Let its group read it, as chmod g+rX does.";
    }

    private void refuse(String cause) {
        if (fault == null) {
            fault = cause;
            digest.update(cause.getBytes(UTF_8));
        }
    }
}
