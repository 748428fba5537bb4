package org.newsdock.check.layout;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.newsdock.check.findings.Findings;
import org.newsdock.check.model.FindingCode;
import org.newsdock.check.profile.FolderSpec;
import org.newsdock.check.profile.Form;
import org.newsdock.check.profile.LayoutProblem;
import org.newsdock.check.profile.Profile;
import org.newsdock.check.profile.Template;
import org.newsdock.io.Spelling;

/** Walks the delivery's folders beside the profile's, binding values on the way down. */
final class TreeMatcher {
    private final Profile profile;
    private final Form form;
    private final Findings findings;

    TreeMatcher(Profile profile, Form form, Findings findings) {
        this.profile = profile;
        this.form = form;
        this.findings = findings;
    }

    Folder match(NameTree top) {
        return walk(profile.tree().root(), top, nameOf(top), true, false);
    }

    /** Judges the delivery's own name, and gives what that binds. */
    Scope nameOf(NameTree top) {
        FolderSpec root = profile.tree().root();
        NameReader names = new NameReader(Scope.NONE);
        Optional<Map<String, String>> found =
                form.read(top.name).flatMap(batch -> names.agreeing(form.name(), form.stated(top.name)));
        if (found.isEmpty()) {
            report(
                    root,
                    LayoutProblem.NAME,
                    "",
                    NameMessages.misnamed(
                            top.name,
                            "",
                            profile.tree().forms().stream().map(Form::name).toList(),
                            Suggestions.forDelivery()));
        }
        return found.map(Scope.NONE::bind)
                .orElseGet(() -> Scope.NONE.lose(form.name().values(), top.name));
    }

    private Folder walk(FolderSpec spec, NameTree dir, Scope above, boolean sound, boolean stray) {
        Folder folder = new Folder(spec, dir, FileSorter.bindSiblings(spec, dir, above), sound, stray);
        NameReader names = new NameReader(folder.scope());
        PartFolders parts = new PartFolders(spec, dir, names);
        folder.items.addAll(new FileSorter(folder, parts, names, findings).sort());
        dir.dirs.values().stream()
                .filter(child -> !parts.used().contains(child))
                .forEach(child -> descend(folder, names, child).ifPresent(folder.folders::add));
        if (sound) {
            parts.strays()
                    .forEach(child -> report(
                            spec,
                            LayoutProblem.STRAY_FOLDER,
                            child.path,
                            NameMessages.stray("folder", child.name, folder)));
            Presence.check(folder, dir, form, findings);
            DistinctNames.check(dir, findings);
            parts.used().forEach(child -> DistinctNames.check(child, findings));
        }
        return folder;
    }

    private Optional<Folder> descend(Folder parent, NameReader names, NameTree dir) {
        List<FolderSpec> specs = parent.spec().folders().stream()
                .sorted(Comparator.comparing(spec -> !spec.name().fixed()))
                .toList();
        for (FolderSpec spec : specs) {
            Optional<Map<String, String>> found = names.agreeing(spec.name(), dir.name);
            if (found.isPresent()) {
                return Optional.of(walk(spec, dir, parent.scope().bind(found.get()), parent.sound(), false));
            }
        }
        for (FolderSpec spec : specs) {
            Optional<Map<String, String>> found = names.shaped(spec.name(), dir.name);
            if (found.isPresent()) {
                return passOver(
                        parent,
                        spec,
                        dir,
                        LayoutProblem.MISMATCH,
                        () -> NameMessages.mismatched(spec.name(), "", found.get(), Suggestions.in(parent)));
            }
        }
        if (parent.spec().anyDepth()) {
            Scope above = parent.scope().without(parent.spec().name().values());
            Optional<Map<String, String>> found =
                    new NameReader(above).agreeing(parent.spec().name(), dir.name);
            if (found.isPresent()) {
                return Optional.of(walk(parent.spec(), dir, above.bind(found.get()), parent.sound(), false));
            }
        }
        List<FolderSpec> patterned =
                specs.stream().filter(spec -> !spec.name().fixed()).toList();
        if (!patterned.isEmpty()) {
            FolderSpec meant = specs.stream()
                    .filter(spec -> spec.name().fixed()
                            && Spelling.nearest(dir.name, List.of(spec.name().render(Map.of())))
                                    .isPresent())
                    .findFirst()
                    .orElse(Collections.max(
                            patterned,
                            Comparator.comparingInt(spec -> spec.name().likeness(dir.name))));
            List<Template> forms = meant.name().fixed()
                    ? List.of(meant.name())
                    : patterned.stream().map(FolderSpec::name).toList();
            return passOver(
                    parent,
                    meant,
                    dir,
                    LayoutProblem.NAME,
                    () -> NameMessages.misnamed(dir.name, "", forms, Suggestions.in(parent)));
        }
        if (!parent.sound()) {
            return Optional.of(walk(parent.spec(), dir, parent.scope(), false, true));
        }
        findings.add(
                LayoutProblem.STRAY_FOLDER.code(),
                strayRule(parent.spec(), names, dir),
                dir.path,
                NameMessages.stray("folder", dir.name, parent));
        return Optional.empty();
    }

    private Optional<Folder> passOver(
            Folder parent, FolderSpec spec, NameTree dir, LayoutProblem kind, Supplier<String> message) {
        Folder folder = walk(spec, dir, parent.scope().lose(spec.name().values(), dir.name), false, false);
        if (!parent.sound()) {
            return Optional.of(folder);
        }
        if (kind == LayoutProblem.NAME
                && !spec.name().fixed()
                && parent.spec().ruleIds().has(LayoutProblem.UNKNOWN_FOLDER)
                && folder.tree().allMatch(inner -> inner.items.isEmpty())) {
            // Nothing shows what it was meant to be, so it takes no place in runs and orders.
            report(parent.spec(), LayoutProblem.UNKNOWN_FOLDER, dir.path, message.get());
            return Optional.empty();
        }
        report(spec, kind, dir.path, message.get());
        findings.add(
                FindingCode.CHECK_SKIPPED,
                "passed-over",
                dir.path,
                "This folder's name is wrong, so these rules were not applied below it: "
                        + String.join(", ", RulesBelow.of(profile, form, spec)) + "."
                        + (!profile.tree().comparisons().isEmpty()
                                ? " Nor was the metadata there compared with its folders or with other files."
                                : ""));
        return Optional.of(folder);
    }

    private static String strayRule(FolderSpec parent, NameReader names, NameTree dir) {
        return parent.files().stream()
                .filter(file -> file.ruleIds().has(LayoutProblem.AS_FOLDER)
                        && names.shaped(file.name(), dir.name).isPresent())
                .map(file -> file.ruleIds().rule(LayoutProblem.AS_FOLDER))
                .findFirst()
                .orElse(parent.ruleIds().rule(LayoutProblem.STRAY_FOLDER));
    }

    private void report(FolderSpec spec, LayoutProblem kind, String path, String message) {
        findings.add(kind.code(), spec.ruleIds().rule(kind), path, message);
    }
}
