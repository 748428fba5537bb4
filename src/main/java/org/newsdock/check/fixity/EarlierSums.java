package org.newsdock.check.fixity;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.newsdock.check.model.Delivery;
import org.newsdock.check.model.EarlierSum;
import org.newsdock.check.model.Entry;
import org.newsdock.check.profile.Profile;
import org.newsdock.io.Algorithm;

/** The checksum files of a roundtrip that corrections are laid over. Paths start at the top of the whole delivery. */
public final class EarlierSums {
    private EarlierSums() {}

    /** What must be kept to read {@link #listedIn} again. */
    public static List<Entry> sources(Profile profile, Delivery whole) {
        List<Entry> sources = new ArrayList<>();
        for (Delivery bag : whole.bags()) {
            bag.file(Delivery.BAG_DECLARATION).map(bag::inWhole).ifPresent(sources::add);
            manifestsOf(bag).map(bag::inWhole).forEach(sources::add);
        }
        Delivery payload = profile.payloadOf(whole);
        new ChecksumFiles(profile, payload)
                .manifests().stream().map(payload::inWhole).forEach(sources::add);
        return sources;
    }

    /** The usable lines of its manifests. */
    public static List<EarlierSum> listedIn(Profile profile, Delivery whole) throws IOException {
        List<EarlierSum> sums = new ArrayList<>();
        for (Delivery bag : whole.bags()) {
            for (Entry file : manifestsOf(bag).toList()) {
                Algorithm algorithm = BagManifest.algorithmOf(file.path())
                        .flatMap(Algorithm::named)
                        .orElseThrow();
                add(new BagManifest(file, bag, algorithm, BagDeclaration.of(bag)), bag, bag.root(), sums);
            }
        }
        Delivery payload = profile.payloadOf(whole);
        ChecksumFiles files = new ChecksumFiles(profile, payload);
        for (Entry file : files.manifests()) {
            add(new Manifest(file, payload, files.algorithmsIn(file), files::isManifest), payload, null, sums);
        }
        return sums;
    }

    /** The files that corrections do not inherit: a file that is sent answers to its own checksum alone. */
    public static Set<String> leftBehind(Profile profile, Delivery whole, Set<String> sent) {
        Set<String> left = new HashSet<>(Delivery.MARKERS);
        for (Delivery bag : whole.bags()) {
            bag.files().stream()
                    .filter(file -> file.path().equals(BagCheck.INFO)
                            || BagManifest.algorithmOf(file.path()).isPresent())
                    .forEach(file -> left.add(bag.inWhole(file.path())));
        }
        Delivery payload = profile.payloadOf(whole);
        Delivery.MARKERS.forEach(marker -> left.add(payload.inWhole(marker)));
        ChecksumFiles files = new ChecksumFiles(profile, payload);
        payload.files().stream()
                .filter(file -> files.isManifest(file.path())
                        || files.sidecar(file.path())
                                .filter(sidecar -> sent.contains(payload.inWhole(sidecar.target())))
                                .isPresent())
                .forEach(file -> left.add(payload.inWhole(file.path())));
        return left;
    }

    private static Stream<Entry> manifestsOf(Delivery bag) {
        return bag.files().stream()
                .filter(file -> !file.path().startsWith(BagManifest.OF_TAGS)
                        && BagManifest.algorithmOf(file.path())
                                .flatMap(Algorithm::named)
                                .isPresent());
    }

    private static void add(SumList list, Delivery in, @Nullable String bag, List<EarlierSum> sums) {
        String source = in.name() + "/" + in.inWhole(list.file().path());
        list.sums().forEach((path, listed) -> {
            // A marker is not inherited.
            if (!list.isDisputed(path) && !BagCheck.isMarker(path)) {
                listed.forEach(
                        each -> sums.add(new EarlierSum(in.inWhole(path), each.sum(), source, each.line(), bag)));
            }
        });
    }
}
