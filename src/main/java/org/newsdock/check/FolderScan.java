package org.newsdock.check;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;

/** Lists a folder on disk. What is not a plain file or folder is noted and never opened. */
final class FolderScan {

    private static final char UNDECODED = 0xFFFD;

    private final long mostLevels = Limit.PATH_LEVELS.value();
    private final List<Entry> files = new ArrayList<>();
    private final List<String> emptyFolders = new ArrayList<>();
    private final List<Oddity> oddities = new ArrayList<>();

    Delivery scan(Path folder) {
        try {
            list(folder, "", 1);
            Path absolute = folder.toAbsolutePath().normalize();
            String name = absolute.getFileName() == null ? "" : Text.decode(nameBytes(absolute));
            return new Delivery(name, files, emptyFolders, oddities);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void list(Path folder, String prefix, int level) throws IOException {
        List<Path> children = new ArrayList<>();
        try (DirectoryStream<Path> stream = Files.newDirectoryStream(folder)) {
            stream.forEach(children::add);
        } catch (DirectoryIteratorException e) {
            throw new IOException(e);
        }
        Collections.sort(children);
        Set<String> seen = new HashSet<>();
        for (Path child : children) {
            byte[] bytes = nameBytes(child);
            boolean utf8 = Text.isUtf8(bytes);
            String path = prefix + Text.nfc(utf8 ? new String(bytes, StandardCharsets.UTF_8) : Text.decode(bytes));
            if (!utf8) {
                note(path, "This name is not in UTF-8; it is shown as Windows-1252. Rename it in UTF-8.");
            }
            if (!seen.add(path)) {
                oddities.add(Delivery.twin(path));
            }
            try {
                visit(child, path, level);
            } catch (IOException e) {
                unreadable(path);
            }
        }
    }

    private void visit(Path child, String path, int level) throws IOException {
        BasicFileAttributes attributes =
                Files.readAttributes(child, BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS);
        if (attributes.isRegularFile()) {
            files.add(new Entry(path, child, attributes.size(), null, null));
            if (!Files.isReadable(child)) {
                unreadable(path);
            }
        } else if (attributes.isSymbolicLink()) {
            note(path, "This is a link, and links are never followed. Deliver the file or folder itself.");
        } else if (!attributes.isDirectory()) {
            note(path, "This is a device, a pipe or a socket. Only plain files and folders can be delivered.");
        } else if (level >= mostLevels) {
            note(path, "What this folder holds lies deeper than " + Limit.PATH_LEVELS.describe("levels") + ".");
        } else {
            int before = files.size() + emptyFolders.size();
            list(child, path + "/", level + 1);
            if (files.size() + emptyFolders.size() == before) {
                emptyFolders.add(path);
            }
        }
    }

    private void unreadable(String path) {
        note(path, "This cannot be read, so it was not checked. Look at its permissions and its disk.");
    }

    private void note(String path, String message) {
        oddities.add(new Oddity(path, message));
    }

    /** Java decodes names by the locale and hides what does not fit; a URI keeps the bytes. */
    private static byte[] nameBytes(Path path) {
        String name = String.valueOf(path.getFileName());
        if (name.indexOf(UNDECODED) < 0) {
            return name.getBytes(StandardCharsets.UTF_8);
        }
        String uri = path.toUri().getRawPath();
        int end = uri.endsWith("/") ? uri.length() - 1 : uri.length();
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        int at = uri.lastIndexOf('/', end - 1) + 1;
        while (at < end) {
            boolean escaped = uri.charAt(at) == '%';
            bytes.write(escaped ? HexFormat.fromHexDigits(uri, at + 1, at + 3) : uri.charAt(at));
            at += escaped ? 3 : 1;
        }
        return bytes.toByteArray();
    }
}
