package org.newsdock.intake;

import static java.util.Objects.requireNonNull;

import jakarta.enterprise.context.ApplicationScoped;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.newsdock.batch.Roundtrip;
import org.newsdock.batch.files.FixityGuard;
import org.newsdock.batch.files.StoredFile;
import org.newsdock.batch.files.StoredFiles;
import org.newsdock.check.archive.Unpacked;
import org.newsdock.check.fixity.EarlierSums;
import org.newsdock.check.model.Delivery;
import org.newsdock.check.model.Entry;
import org.newsdock.check.profile.Profile;
import org.newsdock.database.Transactions;
import org.newsdock.io.DeliveryPath;
import org.newsdock.io.Disk;
import org.newsdock.io.RefusedException;
import org.newsdock.profiles.ServerProfiles;

/** Makes a roundtrip's folder whole, out of sight, from what was sent and what the store holds. */
@ApplicationScoped
class Assembly {
    private final FixityGuard guard;
    private final StoredFiles files;
    private final ServerProfiles profiles;

    Assembly(FixityGuard guard, StoredFiles files, ServerProfiles profiles) {
        this.guard = guard;
        this.files = files;
        this.profiles = profiles;
    }

    /** Puts a link to the sound stored copy, given by hash, in the place of each file that the batch has already. */
    void linkUnchanged(Map<String, Path> held, Unpacked content) {
        content.files().parallelStream().filter(file -> file.size() > 0).forEach(file -> {
            Path copy = held.get(file.sha256());
            try {
                if (copy != null) {
                    Disk.replaceWithLink(file.location(), copy);
                }
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
    }

    /** {@code respelled} are the base's files that give way to other bytes under their name's Unicode twin. */
    record Inheritance(List<StoredFile> files, List<String> respelled) {

        /** For the roundtrip's history. */
        String describe(Roundtrip base) {
            String laid = " It holds corrections only, laid over RT" + base.number + ".";
            return respelled.isEmpty()
                    ? laid
                    : laid + " Files that correct one whose name is in another Unicode form: " + respelled.size()
                            + ", such as " + respelled.get(0) + ".";
        }
    }

    /** Adds the files of the base that the corrections do not replace. */
    Inheritance inherit(Roundtrip base, Unpacked corrections) {
        base.requireCorrectable();
        Set<String> own = corrections.files().stream().map(Entry::path).collect(Collectors.toSet());
        Set<String> ownFolders = own.stream().flatMap(DeliveryPath::foldersOf).collect(Collectors.toSet());
        List<StoredFile> earlier = Transactions.call(() -> files.rows(base));
        Delivery before = files.asItLies(base, earlier, List.of());
        Profile profile = profiles.named(base.profile);
        requireSameWrapping(
                base, before.bags().size(), corrections.as(base.name).bags().size());
        Set<String> left = EarlierSums.leftBehind(profile, before, own);
        List<StoredFile> inherited = earlier.stream()
                .filter(file -> !own.contains(file.path())
                        && !left.contains(file.path())
                        && !ownFolders.contains(file.path())
                        && DeliveryPath.foldersOf(file.path()).noneMatch(own::contains))
                .map(file -> file.inheritedFrom() == null ? file.from(base.number) : file)
                .toList();
        guard.verify(base, inherited);
        Map<String, StoredFile> sent = new HashMap<>();
        FolderSpellings spellings = new FolderSpellings();
        for (Entry entry : corrections.files()) {
            StoredFile file = StoredFile.of(entry, corrections.root());
            sent.put(file.path(), file);
            spellings.of(file.onDisk());
        }
        List<StoredFile> placed = inherited.stream()
                .map(file -> file.spelled(spellings.of(file.onDisk())))
                .toList();
        Path from = files.root(base);
        IntStream.range(0, placed.size())
                .parallel()
                .forEach(i -> link(
                        placed.get(i).in(corrections.root()), inherited.get(i).in(from)));
        return new Inheritance(
                placed,
                earlier.stream()
                        .filter(file -> sent.containsKey(file.path())
                                && file.clashesInUnicodeWith(requireNonNull(sent.get(file.path()))))
                        .map(StoredFile::path)
                        .toList());
    }

    /** Files outside a bag's payload would be taken for tag files, and correct nothing. */
    private static void requireSameWrapping(Roundtrip base, int bagsBefore, int bags) {
        if (bags != bagsBefore) {
            throw RefusedException.unusable(
                    "Corrections must lie in as many bags as the roundtrip that they correct. RT" + base.number
                            + " lies in " + bagsBefore + ", and these in " + bags
                            + ". Pack them in the same way, or send the whole batch.");
        }
    }

    private static void link(Path link, Path existing) {
        try {
            Files.createDirectories(requireNonNull(link.getParent()));
            Disk.link(link, existing);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
