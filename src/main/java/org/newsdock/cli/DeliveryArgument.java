package org.newsdock.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.newsdock.check.archive.Archives;
import org.newsdock.check.archive.Unpacked;
import org.newsdock.check.model.Delivery;
import org.newsdock.io.Progress;
import org.newsdock.io.RefusedException;

/** Opens what a DELIVERY argument names: a folder or an archive. */
final class DeliveryArgument {

    private DeliveryArgument() {}

    /** The files of an archive last until {@code scratch} is closed. */
    static Delivery open(String source, TemporaryFolder scratch, Progress progress) {
        Path path = Path.of(source);
        if (source.isEmpty() || Files.notExists(path)) {
            throw new CannotCheckException("there is no such folder or archive.");
        }
        if (!Files.isReadable(path)) {
            throw new CannotCheckException("it cannot be read. Look at its name and its permissions.");
        }
        if (Files.isDirectory(path)) {
            return Delivery.scan(path);
        }
        if (!Files.isRegularFile(path)) {
            throw new CannotCheckException("found a device, a pipe or a socket, expected a folder or an archive.");
        }
        Unpacked all = unpack(path, scratch, progress);
        if (all.files().isEmpty() && all.folders().isEmpty()) {
            throw new CannotCheckException("The archive is empty: it holds no files.");
        }
        Optional<String> top = all.singleTopFolder();
        Unpacked inside = top.map(all::below).orElse(all);
        String name = top.orElse(Archives.stem(String.valueOf(path.getFileName())));
        return inside.as(name);
    }

    private static Unpacked unpack(Path archive, TemporaryFolder scratch, Progress progress) {
        String elsewhere =
                " Archives are unpacked in " + TemporaryFolder.parent() + "; TMPDIR can name another folder.";
        try {
            return Archives.unpack(archive, scratch.folder(), progress);
        } catch (RefusedException e) {
            throw new CannotCheckException(
                    e.getMessage() + (e.reason() == RefusedException.Reason.DISK_FULL ? elsewhere : ""), e);
        } catch (IOException e) {
            throw new CannotCheckException("it could not be unpacked (" + e.getMessage() + ")." + elsewhere, e);
        }
    }
}
