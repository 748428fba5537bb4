package org.newsdock.check.rules.ndnp;

import java.util.Comparator;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.newsdock.check.content.Examples;
import org.newsdock.check.content.InspectedDelivery;
import org.newsdock.check.format.mets.Href;
import org.newsdock.check.mets.Issue;
import org.newsdock.check.mets.MetsLayout;
import org.newsdock.check.model.Entry;
import org.newsdock.check.model.FindingCode;
import org.newsdock.io.DeliveryPath;

/** Compares the batch file with the METS files and their folders. */
final class BatchFile {
    private final MetsLayout layout;
    private final InspectedDelivery content;
    private final String path;

    BatchFile(MetsLayout layout, InspectedDelivery content, String path) {
        this.layout = layout;
        this.content = content;
        this.path = path;
    }

    /** It lies at the root. A twin stands in if there is no other. */
    static Optional<Entry> in(MetsLayout layout) {
        return layout.others().entrySet().stream()
                .filter(file -> file.getValue().isReadBy(BatchInspector.NAME)
                        && DeliveryPath.folderOf(file.getKey()).equals(layout.root()))
                .map(Map.Entry::getKey)
                .min(Comparator.comparing(name -> layout.spec().originalOf(name).isPresent()))
                .flatMap(layout.delivery()::file);
    }

    void check(BatchFacts batch) {
        if (!batch.isBatch()) {
            content.findings()
                    .add(
                            FindingCode.METADATA_MISSING,
                            "batch-fields",
                            path,
                            "Expected the root <batch> in " + BatchInspector.NAMESPACE + ".");
            return;
        }
        Examples lacking = new Examples();
        batch.lacking().forEach(attribute -> lacking.add(() -> attribute));
        report(lacking, "An attribute is missing", FindingCode.METADATA_MISSING, "batch-fields");
        String name = content.profile().batchName(layout.delivery().name()).batch();
        if (!batch.name().isEmpty() && !batch.name().matches(Pattern.quote(name) + "(?:_ver[0-9]+)?")) {
            content.findings()
                    .add(
                            FindingCode.METADATA_MISMATCH,
                            "batch-name",
                            path,
                            "Found the name " + Examples.quote(batch.name()) + ", expected " + Examples.quote(name)
                                    + ", as the batch's folder has it.");
        }
        entries(batch);
    }

    private void entries(BatchFacts batch) {
        Examples broken = new Examples();
        Examples differing = new Examples();
        Set<String> listed = new HashSet<>();
        for (BatchFacts.Listed entry : batch.entries()) {
            Optional<String> mets =
                    Href.resolve(layout.root(), entry.href(), layout::isMets).flatMap(this::metsAt);
            if (mets.isEmpty()) {
                broken.add(() -> Examples.quote(entry.href()) + " on line " + entry.line());
            } else {
                listed.add(mets.get());
                BatchFolders.of(Issue.foldersOf(mets.get(), layout), content.profile())
                        .differences(entry.lccn(), entry.date(), entry.edition(), entry.reel())
                        .forEach(clause -> differing.add(() -> "on line " + entry.line() + " " + clause));
            }
        }
        Examples unlisted = new Examples();
        layout.all().stream()
                .filter(mets -> !listed.contains(mets.path()))
                .forEach(mets -> unlisted.add(() -> Examples.quote(mets.path())));
        report(broken, "An entry leads to no METS of the delivery", FindingCode.METADATA_REFERENCE, "batch-path");
        report(
                differing,
                "An entry disagrees with the folders of its METS",
                FindingCode.METADATA_MISMATCH,
                "batch-agrees");
        report(unlisted, "No entry leads to a METS", FindingCode.METADATA_MISMATCH, "batch-lists");
    }

    /** A twin leads to its METS, and stands in for one that is not there. */
    private Optional<String> metsAt(String target) {
        String twin = StringUtils.substringBeforeLast(target, ".")
                + Objects.requireNonNullElse(layout.spec().twin(), "") + ".xml";
        return Stream.of(target, twin).filter(layout::isMets).findFirst().map(layout::withoutTwin);
    }

    private void report(Examples examples, String summary, FindingCode code, String rule) {
        examples.message(summary).ifPresent(message -> content.findings().add(code, rule, path, message));
    }
}
