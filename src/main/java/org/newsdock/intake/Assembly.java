package org.newsdock.intake;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import jakarta.enterprise.context.ApplicationScoped;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.newsdock.access.KnownProfiles;
import org.newsdock.batch.Roundtrip;
import org.newsdock.batch.StoredFile;
import org.newsdock.batch.StoredFiles;
import org.newsdock.check.DeliveryPath;
import org.newsdock.check.Entry;
import org.newsdock.check.archive.Unpacked;
import org.newsdock.check.profile.Checksums;
import org.newsdock.database.Transactions;
import org.newsdock.store.Disk;
import org.newsdock.web.Problem;

/** Makes a roundtrip's folder whole, out of sight, from what was sent and what the store holds. */
@ApplicationScoped
class Assembly {
    private final HeldFiles held;
    private final StoredFiles files;
    private final KnownProfiles profiles;

    Assembly(HeldFiles held, StoredFiles files, KnownProfiles profiles) {
        this.held = held;
        this.files = files;
        this.profiles = profiles;
    }

    /** Puts a link to the stored copy in the place of each file that the batch has already. */
    void linkUnchanged(long batch, Unpacked content) {
        Map<String, Entry> stored = held.find(
                batch,
                content.files().stream()
                        .map(file -> requireNonNull(file.sha256()))
                        .collect(Collectors.toSet()));
        content.files().parallelStream().filter(file -> file.size() > 0).forEach(file -> {
            Entry copy = stored.get(file.sha256());
            try {
                if (copy != null
                        && Files.exists(copy.location())
                        && !Files.isSameFile(copy.location(), file.location())
                        && HeldFiles.isWhole(copy)) {
                    Disk.replaceWithLink(file.location(), copy.location());
                }
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
    }

    /** Adds the files of the base that the corrections do not replace, and returns them. */
    List<StoredFile> inherit(Roundtrip base, Unpacked corrections) {
        if (base.purgedAt != null) {
            throw Problem.conflict("The files of RT" + base.number
                    + " are purged, so corrections cannot be laid over it. Send the whole batch.");
        }
        Checksums checksums = profiles.named(base.profile).checksums();
        Set<String> own = corrections.files().stream().map(Entry::path).collect(Collectors.toSet());
        Set<String> ownFolders = own.stream().flatMap(DeliveryPath::foldersOf).collect(Collectors.toSet());
        // A sent file answers to its own checksum alone, so the manifest and its old sidecar stay behind.
        Set<String> left = new HashSet<>(
                Set.of("transfer_complete", "transfer_acknowledged", requireNonNullElse(checksums.manifest(), "")));
        if (checksums.sidecar() != null) {
            own.forEach(path -> left.add(path + checksums.sidecar()));
        }
        List<StoredFile> inherited = Transactions.call(() -> files.rows(base)).stream()
                .filter(file -> !own.contains(file.path())
                        && !left.contains(file.path())
                        && !ownFolders.contains(file.path())
                        && DeliveryPath.foldersOf(file.path()).noneMatch(own::contains))
                .map(file -> file.inheritedFrom() == null ? file.from(base.number) : file)
                .toList();
        Path from = files.root(base);
        inherited.parallelStream().forEach(file -> {
            if (!HeldFiles.isWhole(file.entry(from))) {
                throw Problem.conflict("The stored copy of " + file.path() + " in RT" + base.number
                        + " is damaged or gone. Send that file too, or the whole batch.");
            }
            try {
                Files.createDirectories(
                        requireNonNull(file.in(corrections.root()).getParent()));
                Disk.link(file.in(corrections.root()), file.in(from));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
        return inherited;
    }
}
