package org.newsdock.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A path that cannot name anything outside its delivery. It keeps the spelling in which it was delivered. */
public final class DeliveryPath {
    private static final Pattern DRIVE = Pattern.compile("[A-Za-z]:(/.*)?", Pattern.DOTALL);
    private static final int NAME_BYTES = 255;

    private final String text;

    private DeliveryPath(String text) {
        this.text = text;
    }

    /**
     * Reads a path with {@code /} between its parts; empty parts and {@code .} are dropped.
     *
     * @throws IllegalArgumentException with the cause, if the path is unsafe or passes a limit
     */
    public static DeliveryPath of(String path) {
        if (path.getBytes(UTF_8).length > Limit.PATH_BYTES.value()) {
            throw refusal(path, "is longer than " + Limit.PATH_BYTES.describe("bytes"));
        }
        // A backslash is a letter here, but a separator wherever a bag is unpacked on Windows.
        String slashed = path.replace('\\', '/');
        if (slashed.startsWith("/") || DRIVE.matcher(slashed).matches()) {
            throw refusal(path, "is absolute; paths start at the delivery's folder");
        }
        if (path.indexOf('\0') >= 0) {
            throw refusal(path, "holds a NUL character");
        }
        if (("/" + slashed + "/").contains("/../")) {
            throw refusal(path, "climbs out of its folder with '..'");
        }
        List<String> parts = new ArrayList<>();
        for (String part : path.split("/")) {

            if (part.getBytes(UTF_8).length > NAME_BYTES) {
                throw refusal(path, "has a name longer than the file system's limit of " + NAME_BYTES + " bytes");
            }
            if (!part.isEmpty() && !part.equals(".")) {
                parts.add(part);
            }
        }
        if (parts.size() > Limit.PATH_LEVELS.value()) {
            throw refusal(path, "is deeper than " + Limit.PATH_LEVELS.describe("levels"));
        }
        return new DeliveryPath(String.join("/", parts));
    }

    private static IllegalArgumentException refusal(String path, String cause) {
        String shown = path.length() > 200 ? path.substring(0, 200) + "…" : path;
        return new IllegalArgumentException("The path '" + shown + "' " + cause + ".");
    }

    /** The paths of the folders that hold this one, from the top down. */
    public static Stream<String> foldersOf(String path) {
        return IntStream.range(0, path.length())
                .filter(at -> path.charAt(at) == '/')
                .mapToObj(at -> path.substring(0, at));
    }

    public boolean isRoot() {
        return text.isEmpty();
    }

    /** The form in which paths are compared and reported. */
    public String nfc() {
        return Normalizer.normalize(text, Normalizer.Form.NFC);
    }

    public Path in(Path root) {
        return root.resolve(text);
    }

    @Override
    public String toString() {
        return text;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof DeliveryPath path && path.text.equals(text);
    }

    @Override
    public int hashCode() {
        return text.hashCode();
    }

    /** Empty at the top. */
    public static String folderOf(String path) {
        return path.substring(0, Math.max(0, path.lastIndexOf('/')));
    }

    public static String nameOf(String path) {
        return path.substring(path.lastIndexOf('/') + 1);
    }

    /** Either may be empty. */
    public static String join(String folder, String path) {
        return folder.isEmpty() || path.isEmpty() ? folder + path : folder + "/" + path;
    }
}
