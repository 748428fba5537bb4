package org.newsdock.check.archive;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import org.newsdock.check.model.Entry;
import org.newsdock.io.DeliveryPath;
import org.newsdock.io.Hashed;
import org.newsdock.io.RefusedException;

/** The folder that an archive's entries are written into. It refuses an entry that is unsafe or comes twice. */
final class UnpackFolder {
    private final Path root;
    private final WriteQuota allowance;
    private final Map<String, Entry> files = new LinkedHashMap<>();
    private final SortedSet<String> folders = new TreeSet<>();
    private final Map<String, Path> spelled = new HashMap<>();

    UnpackFolder(Path root, WriteQuota allowance) throws IOException {
        this.root = create(root);
        this.allowance = allowance;
    }

    void folder(String name) throws IOException {
        // The zips of some cloud drives list their top as "/".
        if (!name.equals("/")) {
            makeFolder(safe(name).toString());
        }
    }

    Hashed file(String name, InputStream content) throws IOException {
        DeliveryPath path = safe(name);
        String key = path.nfc();
        if (path.isRoot() || files.containsKey(key) || folders.contains(key)) {
            throw twice(name);
        }
        allowance.checkFiles(files.size() + 1L);
        String text = path.toString();
        int slash = text.lastIndexOf('/');
        Path file = makeFolder(text.substring(0, Math.max(slash, 0))).resolve(text.substring(slash + 1));
        try (OutputStream out = allowance.create(file)) {
            Hashed hashed = Hashed.copy(content, out);
            files.put(key, new Entry(key, file, hashed.size(), hashed.md5(), hashed.sha256()));
            return hashed;
        } catch (FileAlreadyExistsException e) {
            throw twice(name);
        }
    }

    /** A tar holds the second name of a file as a hard link to the first. It becomes a file of its own. */
    void sameAs(String name, String earlier) throws IOException {
        Entry first;
        try {
            first = files.get(safe(earlier).nfc());
        } catch (RefusedException outside) {
            throw notAFile(name);
        }
        if (first == null) {
            throw notAFile(name);
        }
        // A file that was named twice on tar's command line links to itself.
        if (!first.path().equals(safe(name).nfc())) {
            try (InputStream content = Files.newInputStream(first.location())) {
                file(name, content);
            }
        }
    }

    /** A folder that is spelled both in NFC and in NFD is one folder, with the first spelling. */
    private Path makeFolder(String path) throws IOException {
        if (path.isEmpty()) {
            return root;
        }
        String key = Normalizer.normalize(path, Normalizer.Form.NFC);
        Path folder = spelled.get(key);
        if (folder == null) {
            if (files.containsKey(key)) {
                throw twice(path);
            }
            allowance.checkFiles(folders.size());
            int slash = path.lastIndexOf('/');
            Path parent = makeFolder(path.substring(0, Math.max(slash, 0)));
            folder = create(parent.resolve(path.substring(slash + 1)));
            spelled.put(key, folder);
            folders.add(key);
        }
        return folder;
    }

    /** Makes no parent, so that a folder that was removed under us stays removed. */
    private static Path create(Path folder) throws IOException {
        return Files.isDirectory(folder) ? folder : Files.createDirectory(folder);
    }

    Unpacked result() {
        return new Unpacked(root, List.copyOf(files.values()), folders);
    }

    static RefusedException notAFile(String name) {
        return new RefusedException(
                RefusedException.Reason.UNSAFE,
                "The entry '" + name + "' is a link or a device. An archive may hold only files and folders.");
    }

    private static RefusedException twice(String name) {
        return new RefusedException(
                RefusedException.Reason.UNSAFE, "The entry '" + name + "' appears twice in the archive.");
    }

    private static DeliveryPath safe(String name) {
        try {
            return DeliveryPath.of(name.replace('\\', '/'));
        } catch (IllegalArgumentException e) {
            throw new RefusedException(RefusedException.Reason.UNSAFE, String.valueOf(e.getMessage()));
        }
    }
}
