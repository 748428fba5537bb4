package org.newsdock.io;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.DirectoryStream;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermission;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ForkJoinPool;
import java.util.stream.Stream;

/** File operations that hold after a power cut. */
public final class Disk {
    /** Syncs that run at once share the file system's journal commits. */
    private static final int SYNCS_AT_ONCE = 32;

    private Disk() {}

    public static void sync(Path fileOrFolder) throws IOException {
        try (FileChannel channel = FileChannel.open(fileOrFolder, StandardOpenOption.READ)) {
            channel.force(true);
        }
    }

    /** Makes a file read-only, and syncs it. */
    public static void seal(Path file) throws IOException {
        file.toFile().setReadOnly();
        sync(file);
    }

    /** Seals every file below a folder, and syncs the folders. A read-only file is a link to one that is sealed. */
    public static void sealAll(Path root) throws IOException {
        try (Stream<Path> walk = Files.walk(root)) {
            sealAll(walk.toList());
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }

    public static void sealAll(List<Path> paths) throws IOException {
        ForkJoinPool pool = new ForkJoinPool(SYNCS_AT_ONCE);
        try {
            pool.submit(() -> paths.parallelStream().forEach(Disk::sealOne)).join();
        } catch (UncheckedIOException e) {
            throw e.getCause();
        } finally {
            pool.shutdown();
        }
    }

    private static void sealOne(Path path) {
        try {
            PosixFileAttributes attributes = Files.readAttributes(path, PosixFileAttributes.class);
            if (attributes.isDirectory()) {
                sync(path);
            } else if (attributes.permissions().contains(PosixFilePermission.OWNER_WRITE)) {
                seal(path);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** What the system itself puts in a folder does not count. */
    public static boolean isEmptyFolder(Path folder) {
        String[] names = folder.toFile().list();
        return names != null && Set.of("lost+found", ".DS_Store").containsAll(List.of(names));
    }

    public static Path makeFolders(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            Path parent = makeFolders(requireNonNull(folder.getParent()));
            Files.createDirectories(folder);
            sync(parent);
        }
        return folder;
    }

    /** A hard link, or a synced copy where the file system has no more links to give. */
    public static void link(Path link, Path existing) throws IOException {
        try {
            Files.createLink(link, existing);
        } catch (FileAlreadyExistsException | NoSuchFileException e) {
            throw e;
        } catch (FileSystemException | UnsupportedOperationException e) {
            Path part = link.resolveSibling(UUID.randomUUID() + ".part");
            try {
                seal(Files.copy(existing, part));
                Files.move(part, link);
            } finally {
                Files.deleteIfExists(part);
            }
        }
    }

    /** Leaves the file as it is where there can be no link. */
    public static void replaceWithLink(Path file, Path existing) throws IOException {
        Path link = file.resolveSibling(UUID.randomUUID() + ".link");
        try {
            Files.createLink(link, existing);
        } catch (FileSystemException | UnsupportedOperationException e) {
            return;
        }
        Files.move(link, file, StandardCopyOption.ATOMIC_MOVE);
        // A rename does nothing where both names are links to one file.
        Files.deleteIfExists(link);
    }

    public static void move(Path from, Path to) throws IOException {
        Files.move(from, to, StandardCopyOption.ATOMIC_MOVE);
        sync(requireNonNull(to.getParent()));
    }

    /** Deletes a file or a whole folder, if it is there. Links are not followed. */
    public static void delete(Path root) throws IOException {
        if (Files.isDirectory(root, LinkOption.NOFOLLOW_LINKS)) {
            try (DirectoryStream<Path> children = Files.newDirectoryStream(root)) {
                for (Path child : children) {
                    delete(child);
                }
            } catch (NoSuchFileException e) {
                return;
            }
        }
        Files.deleteIfExists(root);
    }
}
