package org.newsdock.check.fixity;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.newsdock.check.model.Delivery;
import org.newsdock.check.model.Entry;
import org.newsdock.check.model.Litter;
import org.newsdock.check.profile.Checksums;
import org.newsdock.check.profile.Profile;
import org.newsdock.io.Algorithm;
import org.newsdock.io.DeliveryPath;

/** Tells which of a delivery's files hold the checksums that its profile takes. */
public final class ChecksumFiles {
    private static final Pattern USUAL_MANIFEST =
            Pattern.compile("(?:MD5|SHA1|SHA256|SHA512)SUMS(?:\\.txt)?|checksums\\.txt|.+_manifest\\.txt");
    private static final List<Algorithm> IN_SIDECARS =
            List.of(Algorithm.MD5, Algorithm.SHA1, Algorithm.SHA256, Algorithm.SHA512);

    private final Delivery delivery;
    private final Checksums declared;
    private final boolean usual;

    public ChecksumFiles(Profile profile, Delivery delivery) {
        this.delivery = delivery;
        declared = profile.checksumsOf(delivery);
        usual = profile.mets() != null;
    }

    Checksums declared() {
        return declared;
    }

    public boolean contains(String path) {
        return isManifest(path) || sidecar(path).isPresent();
    }

    boolean isManifest(String path) {
        return path.equals(declared.manifest())
                || (usual && USUAL_MANIFEST.matcher(DeliveryPath.nameOf(path)).matches() && !Litter.is(path));
    }

    List<Entry> manifests() {
        return usual
                ? delivery.files().stream()
                        .filter(file -> isManifest(file.path()))
                        .toList()
                : Stream.ofNullable(declared.manifest())
                        .flatMap(name -> delivery.file(name).stream())
                        .toList();
    }

    Set<Algorithm> algorithmsIn(Entry manifest) {
        return manifest.path().equals(declared.manifest()) ? declared.algorithms() : EnumSet.allOf(Algorithm.class);
    }

    Optional<ListedSums.Sidecar> sidecar(String path) {
        int dot = path.lastIndexOf('.');
        if (declared.isSidecar(path)) {
            String target = path.substring(
                    0, path.length() - String.valueOf(declared.sidecar()).length());
            return delivery.file(path).map(file -> new ListedSums.Sidecar(file, target, declared.algorithms()));
        }
        return IN_SIDECARS.stream()
                .filter(algorithm -> usual && dot > 0 && path.substring(dot + 1).equalsIgnoreCase(algorithm.name()))
                .filter(algorithm -> delivery.file(path.substring(0, dot)).isPresent())
                .flatMap(algorithm -> delivery.file(path).stream()
                        .map(file -> new ListedSums.Sidecar(file, path.substring(0, dot), Set.of(algorithm))))
                .findFirst();
    }
}
