package org.newsdock.check.mets;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.newsdock.check.content.Examples;
import org.newsdock.check.content.InspectedDelivery;
import org.newsdock.check.findings.Findings;
import org.newsdock.check.fixity.ChecksumFiles;
import org.newsdock.check.format.mets.MetsFacts;
import org.newsdock.check.format.mets.ModsFields;
import org.newsdock.check.format.xml.Standard;
import org.newsdock.check.model.Delivery;
import org.newsdock.check.model.Entry;
import org.newsdock.check.model.FindingCode;
import org.newsdock.check.model.Litter;
import org.newsdock.check.profile.Profile;
import org.newsdock.io.DeliveryPath;

/** The rules that hold for every delivery that METS describes. */
public final class IssueRules implements MetsRuleSet {
    /** Of its file of rules. */
    public static final String NAME = "mets-issues";

    @Override
    public void checkLayout(MetsLayout layout, List<Issue> issues, Profile profile, Findings findings) {
        if (layout.unreadable().isEmpty() && layout.all().stream().noneMatch(Mets::isIssue)) {
            findings.add(
                    FindingCode.LAYOUT_MISSING,
                    "required",
                    "",
                    "Found no METS of an issue or a book. Expected a file that ends in .xml, with the root <mets> in "
                            + Standard.METS.namespace() + ".");
        } else {
            unnamed(layout, profile, findings);
        }
        for (Issue issue : issues) {
            pageOrder(issue.mets(), findings);
            if (issue.repeats() != null && issue.mets().isIssue()) {
                findings.add(
                        FindingCode.SEQUENCE_DUPLICATE,
                        "issue-repeats",
                        issue.mets().path(),
                        "This has the same title, date and edition number as \""
                                + layout.delivery().inWhole(issue.repeats()) + "\", so it is listed as "
                                + issue.edition() + ".");
            }
        }
        layout.leftOut()
                .forEach(
                        part -> findings.add(
                                FindingCode.CHECK_SKIPPED,
                                "all-or-none",
                                "",
                                "None of the " + String.join(" or ", part.endings())
                                        + " files that the METS name is there, so the batch was checked as one that comes without them."));
    }

    /** A METS that cannot be read may name any file in or below its folder. */
    private static void unnamed(MetsLayout layout, Profile profile, Findings findings) {
        Set<String> named = layout.named().map(NamedFile::path).collect(Collectors.toSet());
        Set<String> unknown =
                layout.unreadable().stream().map(DeliveryPath::folderOf).collect(Collectors.toSet());
        ChecksumFiles checksums = new ChecksumFiles(profile, layout.delivery());
        layout.delivery().files().stream()
                .map(Entry::path)
                .filter(path -> !named.contains(path)
                        && !layout.isMets(path)
                        && !layout.others().containsKey(path))
                .filter(path -> !Litter.is(path) && !Delivery.MARKERS.contains(path) && !checksums.contains(path))
                .filter(path ->
                        !unknown.contains("") && DeliveryPath.foldersOf(path).noneMatch(unknown::contains))
                .forEach(
                        path -> findings.addAlike(
                                FindingCode.LAYOUT_UNEXPECTED,
                                "unnamed",
                                "",
                                path,
                                () ->
                                        "No METS names this file, so its content was not checked. Name it in a METS, or leave it out."));
    }

    private static void pageOrder(Mets mets, Findings findings) {
        List<MetsFacts.PageDiv> pages = mets.facts().pages().stream()
                .filter(page -> page.order() != null)
                .sorted(Comparator.comparingLong(IssueRules::order))
                .toList();
        Examples gaps = new Examples();
        Examples repeats = new Examples();
        for (int i = 1; i < pages.size(); i++) {
            MetsFacts.PageDiv before = pages.get(i - 1);
            MetsFacts.PageDiv page = pages.get(i);
            if (order(page) == order(before)) {
                repeats.add(() -> order(page) + " on lines " + before.line() + " and " + page.line());
            } else if (order(page) > order(before) + 1) {
                gaps.add(() -> "from " + order(before) + " to " + order(page) + " on line " + page.line());
            }
        }
        gaps.message("The pages' ORDER skips")
                .ifPresent(message -> findings.add(FindingCode.SEQUENCE_GAP, "page-order", mets.path(), message));
        repeats.message("The pages' ORDER repeats")
                .ifPresent(message -> findings.add(FindingCode.SEQUENCE_DUPLICATE, "page-order", mets.path(), message));
    }

    private static long order(MetsFacts.PageDiv page) {
        return Objects.requireNonNull(page.order());
    }

    @Override
    public void compare(MetsLayout layout, InspectedDelivery content) {
        AltoAgreement alto = new AltoAgreement(content);
        for (Mets mets : layout.all()) {
            alto.check(mets);
            if (mets.isIssue()) {
                described(mets, content.findings());
                pageImages(mets, content.findings());
            }
        }
    }

    private static void described(Mets mets, Findings findings) {
        ModsFields described = mets.facts().described();
        if (mets.facts().pages().isEmpty()) {
            if (!mets.saysNotScanned(described)) {
                findings.add(
                        FindingCode.METADATA_MISSING,
                        "mets-pages",
                        mets.path(),
                        "Found no page. Expected a physical structMap with a div for each page, or an mptr to other METS files.");
            }
        } else if (described.title().isEmpty() || described.date().isEmpty()) {
            String lacking = Stream.of(
                            described.title().isEmpty() ? "no title (titleInfo/title)" : "",
                            described.date().isEmpty()
                                    ? "no real date (originInfo/dateIssued, such as 1858-07-10)"
                                    : "")
                    .filter(text -> !text.isEmpty())
                    .collect(Collectors.joining(" and "));
            findings.add(
                    FindingCode.METADATA_MISSING,
                    "mets-described",
                    mets.path(),
                    "The MODS of this issue gives " + lacking + ", so it is listed by its names.");
        }
    }

    private static void pageImages(Mets mets, Findings findings) {
        Examples bare = new Examples();
        mets.facts().pages().stream()
                .filter(page -> !mets.isNotScanned(page) && !mets.hasBrokenReference(page))
                .filter(page -> mets.filesOf(page).stream().noneMatch(file -> file.isImage() || file.isPdf()))
                .forEach(page -> bare.add(() -> "page " + Examples.quote(page.label()) + " on line " + page.line()));
        bare.message("A page has no image and no PDF")
                .ifPresent(message -> findings.add(FindingCode.METADATA_MISSING, "page-image", mets.path(), message));
    }
}
