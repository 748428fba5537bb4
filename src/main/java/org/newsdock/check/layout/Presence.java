package org.newsdock.check.layout;

import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.newsdock.check.findings.Findings;
import org.newsdock.check.model.PageKind;
import org.newsdock.check.profile.FileSpec;
import org.newsdock.check.profile.FolderSpec;
import org.newsdock.check.profile.Form;
import org.newsdock.check.profile.LayoutProblem;
import org.newsdock.check.profile.LayoutRuleIds;
import org.newsdock.check.profile.Part;
import org.newsdock.check.profile.Template;

/** Reports a folder that is empty or lacks what it must hold. What is misnamed is not also called absent. */
final class Presence {
    private Presence() {}

    static void check(Folder folder, NameTree dir, Form form, Findings findings) {
        FolderSpec spec = folder.spec();
        boolean top = folder.path().isEmpty();
        boolean empty = spec.holds() == FolderSpec.Holds.A_FILE ? !folder.holdsFile() : dir.isEmpty();
        if (empty && !top) {
            if (spec.holds() != FolderSpec.Holds.NOTHING) {
                findings.add(
                        LayoutProblem.EMPTY.code(),
                        spec.ruleIds().rule(LayoutProblem.EMPTY),
                        folder.path(),
                        "This folder holds no file. Expected " + contents(folder) + ".");
            }
            return;
        }
        if (folder.holdsOwnKind() && folder.items.isEmpty()) {
            return;
        }
        String start = empty ? "The delivery is empty. " : "";
        Set<String> present = Stream.<Placed>concat(folder.folders.stream(), folder.items.stream())
                .map(Placed::id)
                .collect(Collectors.toSet());
        for (FolderSpec child : spec.folders()) {
            if (child.requiredIn().contains(form.id()) && !present.contains(child.id())) {
                missing(
                        folder,
                        start,
                        "folder",
                        child.name(),
                        "",
                        child.name().render(folder.values()),
                        child.ruleIds(),
                        findings);
            }
        }
        for (FileSpec file : spec.files()) {
            if (file.requiredIn().contains(form.id()) && !present.contains(file.id()) && !hasStandIn(file, folder)) {
                Part part = file.parts().get(0);
                missing(
                        folder,
                        start,
                        "file",
                        part.stem(),
                        part.ending(),
                        part.path(folder.values()),
                        file.ruleIds(),
                        findings);
            }
        }
        boolean needsNothing = Stream.concat(
                        spec.folders().stream().map(FolderSpec::requiredIn),
                        spec.files().stream().map(FileSpec::requiredIn))
                .noneMatch(forms -> forms.contains(form.id()));
        if (empty && needsNothing) {
            findings.add(
                    LayoutProblem.EMPTY.code(),
                    spec.ruleIds().rule(LayoutProblem.EMPTY),
                    "",
                    start + "Expected " + contents(folder) + ".");
        }
    }

    /** A page that is declared missing is still a page of its edition. */
    private static boolean hasStandIn(FileSpec file, Folder folder) {
        return shownAs(file, PageKind.PAGE)
                && folder.items.stream().anyMatch(item -> shownAs(item.spec(), PageKind.MISSING));
    }

    private static boolean shownAs(FileSpec file, PageKind kind) {
        FileSpec.Browse browse = file.browse();
        return browse != null && browse.kind() == kind;
    }

    private static void missing(
            Folder folder,
            String start,
            String what,
            Template name,
            String ending,
            String path,
            LayoutRuleIds ruleIds,
            Findings findings) {
        boolean known = folder.values().keySet().containsAll(name.values());
        String described = name.describe(folder.values(), ending);
        findings.add(
                LayoutProblem.MISSING.code(),
                ruleIds.rule(LayoutProblem.MISSING),
                known ? folder.resolve(path) : folder.path(),
                known
                        ? "The " + what + " " + described + " is required, and was not found."
                        : start + "Found no " + what + " named " + described + "; expected at least one.");
    }

    private static String contents(Folder folder) {
        return Stream.concat(
                        folder.spec().folders().stream().map(spec -> spec.name().render(folder.values()) + "/"),
                        folder.spec().files().stream()
                                .flatMap(file -> file.parts().stream())
                                .map(part -> part.path(folder.values())))
                .reduce((first, second) -> first + ", " + second)
                .orElse("something in it");
    }
}
