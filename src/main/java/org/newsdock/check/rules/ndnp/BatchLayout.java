package org.newsdock.check.rules.ndnp;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.newsdock.check.findings.Findings;
import org.newsdock.check.mets.Issue;
import org.newsdock.check.mets.Mets;
import org.newsdock.check.mets.MetsLayout;
import org.newsdock.check.model.Entry;
import org.newsdock.check.model.FindingCode;
import org.newsdock.check.profile.Profile;
import org.newsdock.check.profile.Shape;
import org.newsdock.io.DeliveryPath;

/** The names and places of a batch's folders, METS files and pages. */
final class BatchLayout {
    private static final String PRINT = "print";

    private final MetsLayout layout;
    private final Profile profile;
    private final Findings findings;
    private final Set<String> told = new HashSet<>();
    private final Set<String> withMets = new HashSet<>();

    BatchLayout(MetsLayout layout, Profile profile, Findings findings) {
        this.layout = layout;
        this.profile = profile;
        this.findings = findings;
    }

    void check() {
        judge(profile.batchName(layout.delivery().name()).batch(), "batch", "delivery-name", "");
        if (BatchFile.in(layout).isEmpty()) {
            findings.add(
                    FindingCode.LAYOUT_MISSING,
                    "required",
                    DeliveryPath.join(layout.root(), "batch.xml"),
                    "The batch file is required, and was not found. Expected \"batch.xml\", with an entry for each issue and reel.");
        }
        layout.delivery().files().stream()
                .map(Entry::path)
                .filter(layout::isMets)
                .map(DeliveryPath::folderOf)
                .forEach(withMets::add);
        layout.all().forEach(this::place);
        layout.all().stream().filter(Mets::isIssue).forEach(this::pageNames);
        Stream.concat(
                        layout.delivery().files().stream().map(Entry::path),
                        layout.delivery().emptyFolders().stream().map(folder -> folder + "/"))
                .flatMap(DeliveryPath::foldersOf)
                .distinct()
                .filter(folder -> !withMets.contains(folder)
                        && !foldersAbove(folder + "/any").date().isEmpty())
                .forEach(folder -> lacksMets(folder, "required", "This issue's folder holds no METS."));
    }

    private BatchFolders foldersAbove(String path) {
        return BatchFolders.of(Issue.foldersOf(path, layout), profile);
    }

    private void place(Mets mets) {
        List<String> names = Issue.foldersOf(mets.path(), layout);
        int level = mets.isOfTargets() ? BatchFolders.REEL_LEVEL : BatchFolders.ISSUE_LEVEL;
        if (names.size() != level) {
            findings.add(
                    FindingCode.LAYOUT_UNEXPECTED,
                    "mets-place",
                    mets.path(),
                    "This METS has no place here. Expected it in "
                            + DeliveryPath.join(
                                    layout.root(), mets.isOfTargets() ? "LCCN/REEL/" : "LCCN/REEL/YYYYMMDDEE/")
                            + ".");
            return;
        }
        String title = DeliveryPath.join(layout.root(), names.get(0));
        String reel = title + "/" + names.get(1);
        judge(names.get(0), "lccn", "folder-name", title);
        judge(names.get(1), "reel", "reel-name", reel);
        BatchFolders folders = foldersAbove(mets.path());
        boolean sound = !(mets.isOfTargets() ? folders.reel() : folders.date()).isEmpty();
        if (!mets.isOfTargets()) {
            if (!sound) {
                misnamed(names.get(2), "issue", "folder-name", mets.folder());
            }
            if (!names.get(1).equals(PRINT) && !withMets.contains(reel) && told.add("METS of " + reel)) {
                lacksMets(reel, "reel-mets", "This reel has no METS of its own.");
            }
        }
        String expected = names.get(level - 1) + ".xml";
        String name = mets.file().name();
        if (sound
                && !expected.equalsIgnoreCase(name)
                && layout.spec()
                        .originalOf(name)
                        .filter(expected::equalsIgnoreCase)
                        .isEmpty()) {
            findings.add(
                    FindingCode.LAYOUT_NAME,
                    "mets-name",
                    mets.path(),
                    "Found \"" + name + "\", expected \"" + expected + "\", after its folder.");
        }
    }

    private void pageNames(Mets mets) {
        Shape page = BatchFolders.shape("page", profile);
        Pattern form = Pattern.compile(page.regex());
        mets.facts().pages().stream()
                .flatMap(div -> mets.filesOf(div).stream())
                .flatMap(file -> Stream.ofNullable(file.entry()))
                .filter(file -> !form.matcher(StringUtils.substringBeforeLast(file.name(), "."))
                        .matches())
                .forEach(file -> findings.addAlike(
                        FindingCode.LAYOUT_NAME,
                        "page-name",
                        "",
                        file.path(),
                        () -> "Found \"" + file.name() + "\", expected " + page.means() + " before the ending."));
    }

    private void lacksMets(String folder, String rule, String start) {
        String name = DeliveryPath.nameOf(folder) + ".xml";
        findings.add(FindingCode.LAYOUT_MISSING, rule, folder + "/" + name, start + " Expected \"" + name + "\".");
    }

    private void judge(String name, String value, String rule, String path) {
        if (!name.matches(BatchFolders.shape(value, profile).regex())) {
            misnamed(name, value, rule, path);
        }
    }

    private void misnamed(String name, String value, String rule, String path) {
        if (told.add(path)) {
            findings.add(
                    FindingCode.LAYOUT_NAME,
                    rule,
                    path,
                    "Found \"" + name + "\", expected "
                            + BatchFolders.shape(value, profile).means() + ".");
        }
    }
}
