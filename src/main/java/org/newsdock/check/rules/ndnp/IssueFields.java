package org.newsdock.check.rules.ndnp;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.newsdock.check.content.Examples;
import org.newsdock.check.content.InspectedDelivery;
import org.newsdock.check.format.jp2.Jp2Facts;
import org.newsdock.check.format.mets.MetsFacts;
import org.newsdock.check.format.mets.ModsFields;
import org.newsdock.check.format.tiff.TiffFacts;
import org.newsdock.check.format.xml.Fields;
import org.newsdock.check.mets.Mets;
import org.newsdock.check.mets.NamedFile;
import org.newsdock.check.model.FindingCode;

/** What the METS of one issue must say, of itself and of its pages. */
final class IssueFields {
    private static final String TYPE = "urn:library-of-congress:ndnp:mets:newspaper:issue";
    private static final List<String> USES = List.of("service", "derivative", "ocr");

    private final Mets mets;
    private final BatchFolders folders;
    private final InspectedDelivery content;
    private final Examples lacking = new Examples();
    private final Examples incomplete = new Examples();
    private final Examples otherReel = new Examples();

    IssueFields(Mets mets, BatchFolders folders, InspectedDelivery content) {
        this.mets = mets;
        this.folders = folders;
        this.content = content;
    }

    void check() {
        if (!mets.facts().type().equals(TYPE)) {
            add(
                    FindingCode.METADATA_VALUE,
                    "issue-type",
                    "Found the TYPE " + Examples.quote(mets.facts().type()) + ", expected \"" + TYPE + "\".");
        }
        ModsFields issue = mets.facts().described();
        need(issue.lccn(), "the issue's identifier of type lccn");
        need(issue.date(), "the issue's dateIssued, as a real date");
        need(issue.edition(), "the number in the issue's detail of type edition");
        Examples differing = new Examples();
        folders.differences(issue.lccn(), issue.date(), issue.edition(), "")
                .forEach(clause -> differing.add(() -> clause));
        mets.facts().pages().stream().filter(page -> !mets.isNotScanned(page)).forEach(this::page);
        numbers();
        report(lacking, "A field is missing", FindingCode.METADATA_MISSING, "issue-fields");
        report(differing, "The MODS disagrees with the folders", FindingCode.METADATA_MISMATCH, "issue-agrees");
        report(incomplete, "A page lacks a file", FindingCode.METADATA_MISSING, "page-set");
        report(otherReel, "A page names another reel", FindingCode.METADATA_MISMATCH, "page-reel");
    }

    private void page(MetsFacts.PageDiv page) {
        String place = "the page on line " + page.line();
        need(field(page, ModsFields::start), "the start in the extent of " + place);
        need(field(page, ModsFields::location), "the physicalLocation of " + place);
        folders.differences("", "", "", field(page, ModsFields::reel))
                .forEach(clause -> otherReel.add(() -> "for " + place + " " + clause));
        List<NamedFile> files = mets.filesOf(page);
        USES.stream()
                .filter(use -> !mets.hasBrokenReference(page)
                        && files.stream()
                                .noneMatch(file -> file.location().use().equalsIgnoreCase(use)))
                .forEach(use -> incomplete.add(() -> place + " has none of USE " + use));
        List<TiffFacts> masters = files.stream()
                .flatMap(file -> file.facts(content, TiffFacts.class).stream())
                .toList();
        for (NamedFile file : files) {
            file.facts(content, Jp2Facts.class)
                    .filter(jp2 -> !masters.isEmpty()
                            && masters.stream()
                                    .noneMatch(tiff -> tiff.width() == jp2.width() && tiff.height() == jp2.height()))
                    .ifPresent(jp2 -> content.findings()
                            .add(
                                    FindingCode.IMAGE_SIZE,
                                    "jp2-size",
                                    file.path(),
                                    "Found " + jp2.width() + " by " + jp2.height() + " pixels, expected "
                                            + masters.get(0).width() + " by "
                                            + masters.get(0).height() + ", as the page's TIFF has."));
        }
    }

    private void numbers() {
        List<String> starts = mets.facts().pages().stream()
                .map(page -> Fields.unpadded(field(page, ModsFields::start)))
                .toList();
        Set<String> found = Set.copyOf(starts);
        if (!found.contains("")) {
            IntStream.rangeClosed(1, starts.size())
                    .filter(number -> !found.contains(Integer.toString(number)))
                    .findFirst()
                    .ifPresent(number -> add(
                            FindingCode.METADATA_VALUE,
                            "page-numbers",
                            "No page has the start " + number + ". Expected 1 to " + starts.size()
                                    + ", each once, but found " + Examples.quote(String.join(", ", starts)) + "."));
        }
    }

    private static String field(MetsFacts.PageDiv page, Function<ModsFields, String> which) {
        return Optional.ofNullable(page.described()).map(which).orElse("");
    }

    private void need(String value, String what) {
        if (value.isEmpty()) {
            lacking.add(() -> what);
        }
    }

    private void report(Examples examples, String summary, FindingCode code, String rule) {
        examples.message(summary).ifPresent(message -> add(code, rule, message));
    }

    private void add(FindingCode code, String rule, String message) {
        content.findings().add(code, rule, mets.path(), message);
    }
}
