package org.newsdock.intake.drop;

import io.quarkus.logging.Log;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.event.TransactionPhase;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.newsdock.access.AuditEvent;
import org.newsdock.access.suppliers.Suppliers;
import org.newsdock.check.model.Delivery;
import org.newsdock.check.model.Litter;
import org.newsdock.io.Disk;
import org.newsdock.settings.Settings;
import org.newsdock.store.Store;

/** Where the suppliers' folders are. */
@ApplicationScoped
class DropFolders {
    private static final char UNDECODED = 0xFFFD;

    private final Path root;

    DropFolders(Store store, Settings settings) {
        root = settings.drop()
                .folder()
                .map(folder -> Path.of(folder).toAbsolutePath())
                .orElseGet(() -> store.area("drop"));
    }

    void created(@Observes(during = TransactionPhase.AFTER_SUCCESS) AuditEvent event) {
        if (event.action().equals("supplier-created")) {
            try {
                of(event.subject());
            } catch (IOException | InvalidPathException e) {
                Log.errorf("The drop folder of %s cannot be made: %s", event.subject(), e);
            }
        }
    }

    /** Makes it if it is missing. */
    Path of(String supplier) throws IOException {
        return Disk.makeFolders(root.resolve(Suppliers.folderOf(supplier)));
    }

    /** What lies in a supplier's folder, by name. Hidden names are work in progress, or the account's own files. */
    Map<String, Path> list(String supplier) throws IOException {
        try (Stream<Path> children = Files.list(of(supplier))) {
            Map<String, Path> found = new HashMap<>();
            children.forEach(child -> found.put(String.valueOf(child.getFileName()), child));
            found.keySet().removeIf(name -> name.startsWith(".") || Litter.is(name));
            return found;
        }
    }

    @Nullable
    Path find(Drop drop) throws IOException {
        // A name that is not UTF-8 cannot be spelled, only found.
        if (drop.name().indexOf(UNDECODED) >= 0) {
            return list(drop.supplier()).get(drop.name());
        }
        Path folder = of(drop.supplier()).resolve(drop.name());
        return Files.notExists(folder, LinkOption.NOFOLLOW_LINKS) ? null : folder;
    }

    /** Changes when the folder is replaced, a name at its top comes or goes, or its marker is touched. */
    static String stamp(Path drop) {
        return times(drop) + " " + (Files.isDirectory(drop, LinkOption.NOFOLLOW_LINKS) ? times(marker(drop)) : "");
    }

    /** Where its marker is, or is awaited: at the top, or in the payload of a bag. */
    static Path marker(Path drop) {
        Path payload = drop.resolve(Delivery.PAYLOAD);
        boolean inBag = Files.notExists(drop.resolve(Drop.COMPLETE), LinkOption.NOFOLLOW_LINKS)
                && Files.exists(drop.resolve(Delivery.BAG_DECLARATION), LinkOption.NOFOLLOW_LINKS)
                && Files.isDirectory(payload, LinkOption.NOFOLLOW_LINKS);
        return inBag ? marker(payload) : drop.resolve(Drop.COMPLETE);
    }

    private static String times(Path path) {
        try {
            return FileStat.of(path).toString();
        } catch (IOException e) {
            return "none";
        }
    }
}
