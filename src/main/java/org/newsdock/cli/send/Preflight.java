package org.newsdock.cli.send;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.newsdock.check.model.Delivery;
import org.newsdock.io.DeliveryPath;

/** Refuses what cannot arrive as it is, before anything is sent. */
final class Preflight {
    private Preflight() {}

    static void check(Delivery delivery) {
        List<String> faults = new ArrayList<>();
        delivery.irregularEntries().forEach(entry -> faults.add(entry.path() + ": " + entry.message()));
        Stream.concat(delivery.files().stream().map(LocalFile::spelling), delivery.emptyFolders().stream())
                .forEach(path -> {
                    try {
                        DeliveryPath.of(path);
                    } catch (IllegalArgumentException e) {
                        faults.add(String.valueOf(e.getMessage()));
                    }
                });
        if (!faults.isEmpty()) {
            throw new SendException("nothing was sent. " + faults.get(0)
                    + (faults.size() > 1 ? " (And " + (faults.size() - 1) + " more; newsdock check lists them.)" : ""));
        }
        if (delivery.fileCount() == 0) {
            throw new SendException("nothing was sent, for it holds no files.");
        }
    }
}
