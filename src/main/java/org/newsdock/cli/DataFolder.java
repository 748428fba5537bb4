package org.newsdock.cli;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.stream.Stream;

/** Keeps the demo, whose users anyone may sign in as, apart from real deliveries. A marker file tells which is which. */
final class DataFolder {
    private static final String DEMO_MARKER = "DEMO.txt";
    // With an outside database, a real folder could otherwise be empty.
    private static final String REAL_MARKER = "NEWSDOCK.txt";
    private static final Set<String> NOT_DATA = Set.of("lost+found", ".DS_Store");

    private DataFolder() {}

    /** Makes the folder if it is new, and marks it. Returns its absolute path. */
    static Path prepare(Path given, boolean demo) {
        try {
            Path folder = (Files.isDirectory(given) ? given : Files.createDirectories(given)).toRealPath();
            boolean holdsDemo = Files.exists(folder.resolve(DEMO_MARKER));
            if (holdsDemo && !demo) {
                throw new CannotServeException(
                        folder + " holds the demo. Add --demo, or choose another folder with --data.");
            }
            if (demo && (Files.exists(folder.resolve(REAL_MARKER)) || (!holdsDemo && holdsAnything(folder)))) {
                throw new CannotServeException(
                        folder
                                + " holds other data than the demo's. Choose a new or empty folder with --data, or leave out --demo.");
            }
            if (!Files.isWritable(folder)) {
                throw new AccessDeniedException(folder.toString());
            }
            Path marker = folder.resolve(demo ? DEMO_MARKER : REAL_MARKER);
            if (!Files.exists(marker)) {
                Files.writeString(
                        marker,
                        demo
                                ? "This folder holds Newsdock's demo. Delete the whole folder to start the demo afresh.\n"
                                : "This folder holds Newsdock's data. Back it up as a whole.\n");
            }
            return folder;
        } catch (IOException e) {
            throw new CannotServeException(
                    "Cannot write to the data folder " + given.toAbsolutePath() + ": " + reason(e)
                            + ". Choose another with --data.",
                    e);
        }
    }

    private static boolean holdsAnything(Path folder) throws IOException {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.anyMatch(
                    entry -> !NOT_DATA.contains(entry.getFileName().toString()));
        }
    }

    private static String reason(IOException e) {
        if (e instanceof AccessDeniedException) {
            return "permission denied";
        }
        if (e instanceof FileAlreadyExistsException exists) {
            return exists.getFile() + " is not a folder";
        }
        return e instanceof FileSystemException fault && fault.getReason() != null ? fault.getReason() : e.toString();
    }
}
