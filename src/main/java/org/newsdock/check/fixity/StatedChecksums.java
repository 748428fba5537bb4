package org.newsdock.check.fixity;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.newsdock.check.findings.Findings;
import org.newsdock.check.layout.Layout;
import org.newsdock.check.model.Delivery;
import org.newsdock.check.model.Entry;
import org.newsdock.check.model.FindingCode;
import org.newsdock.check.model.Litter;
import org.newsdock.check.profile.Checksums;
import org.newsdock.check.profile.FileSpec;
import org.newsdock.check.profile.Profile;
import org.newsdock.io.DeliveryPath;
import org.newsdock.io.Spelling;

/** Gathers the sums in the checksum files that a profile takes, and reports the files that lack one. */
public final class StatedChecksums {
    private final Delivery delivery;
    private final Findings findings;
    private final ChecksumFiles files;
    private final Checksums checksums;
    private final Set<String> ignored = new HashSet<>();
    private final Set<String> optional = new HashSet<>();

    public StatedChecksums(Profile profile, Delivery delivery, Layout layout, Findings findings) {
        this.delivery = delivery;
        this.findings = findings;
        files = new ChecksumFiles(profile, delivery);
        checksums = files.declared();
        // A line for a marker is ignored even if the marker is not there.
        layout.root().spec().files().stream()
                .filter(spec -> spec.checksum() == FileSpec.Checksum.IGNORED
                        && spec.name().fixed())
                .forEach(spec -> spec.parts().forEach(part -> ignored.add(part.path(Map.of()))));
        layout.items()
                .filter(item -> item.sound() && item.spec().checksum() != FileSpec.Checksum.REQUIRED)
                .forEach(item -> item.members()
                        .forEach(member -> (item.spec().checksum() == FileSpec.Checksum.IGNORED ? ignored : optional)
                                .add(member.entry().path())));
    }

    public void requireManifest() {
        String name = checksums.manifest();
        if (name != null && checksums.required() && delivery.file(name).isEmpty()) {
            List<String> top = delivery.files().stream()
                    .map(Entry::path)
                    .filter(path -> !path.contains("/"))
                    .toList();
            findings.add(
                    FindingCode.LAYOUT_MISSING,
                    "required",
                    name,
                    "The checksum file \"" + name
                            + "\" is required, and was not found. Expected it at the top, with a line from "
                            + checksums.algorithms().iterator().next().label() + "sum for each file."
                            + Spelling.nearest(name, top)
                                    .map(near -> " Is \"" + near + "\" meant to be it?")
                                    .orElse(""));
        }
    }

    public void gather(Fixity fixity) {
        ListedSums sums = new ListedSums(delivery, false, findings, fixity);
        for (Entry manifest : files.manifests()) {
            sums.fromManifest(
                    manifest,
                    files.algorithmsIn(manifest),
                    path -> isIgnored(path) || path.equals(manifest.path()),
                    toList(DeliveryPath.folderOf(manifest.path())),
                    checksums.unlistedRule());
        }
        String name = checksums.manifest();
        if (name != null && !checksums.required() && delivery.file(name).isEmpty()) {
            withoutManifest(name, sums);
        }
        sums.fromEarlier(this::isIgnored);

        String ending = checksums.sidecar();
        if (ending != null && checksums.required()) {
            toList("")
                    .filter(file -> delivery.file(file.path() + ending).isEmpty())
                    .forEach(file -> sums.reports()
                            .unlisted(checksums.unlistedRule(), file, "\"" + file.name() + ending + "\" beside it"));
        }
        sums.fromSidecars(delivery.files().stream()
                .flatMap(file -> files.sidecar(file.path()).stream())
                .filter(sidecar -> !isIgnored(sidecar.target()))
                .toList());
    }

    private void withoutManifest(String name, ListedSums sums) {
        if (sums.hasEarlier()) {
            toList("")
                    .filter(file -> !sums.isInherited(file.path()))
                    .forEach(file ->
                            sums.reports().unlisted(checksums.unlistedRule(), file, "a line for it in " + name));
        } else {
            findings.add(
                    FindingCode.CHECK_SKIPPED,
                    "no-manifest",
                    "",
                    "There is no \"" + name + "\", so "
                            + (delivery.root().isEmpty()
                                    ? "no checksum was compared."
                                    : "only the bag's checksums were compared."));
        }
    }

    private boolean isIgnored(String path) {
        return ignored.contains(path) || Litter.is(path);
    }

    private Stream<Entry> toList(String folder) {
        return delivery.filesBelow(folder).stream()
                .filter(file ->
                        !isIgnored(file.path()) && !optional.contains(file.path()) && !files.contains(file.path()));
    }
}
