package org.newsdock.check.layout;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.newsdock.check.Findings;
import org.newsdock.check.Spelling;
import org.newsdock.check.profile.FaultKind;
import org.newsdock.check.profile.FileSpec;
import org.newsdock.check.profile.FolderSpec;
import org.newsdock.check.profile.Form;
import org.newsdock.check.profile.Profile;
import org.newsdock.check.profile.Template;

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

    Folder match(Dir top) {
        FolderSpec root = profile.tree().root();
        NameReader names = new NameReader(Scope.NONE);
        Optional<Map<String, String>> found =
                form.read(top.name).flatMap(batch -> names.agreeing(form.name(), top.name));
        if (found.isEmpty()) {
            report(
                    root,
                    FaultKind.NAME,
                    "",
                    NameMessages.misnamed(
                            top.name,
                            "",
                            profile.tree().forms().stream().map(Form::name).toList(),
                            names));
        }
        Scope scope = found.map(Scope.NONE::bind)
                .orElseGet(() -> Scope.NONE.lose(form.name().values(), top.name));
        return walk(root, top, scope, true, false);
    }

    private Folder walk(FolderSpec spec, Dir dir, Scope above, boolean sound, boolean stray) {
        Folder folder = new Folder(spec, dir, FileSorter.bindSiblings(spec, dir, above), sound, stray);
        NameReader names = new NameReader(folder.scope());
        folder.items.addAll(new FileSorter(folder, names, findings).sort(dir.files));
        dir.dirs.values().forEach(child -> descend(folder, names, child).ifPresent(folder.folders::add));
        if (sound) {
            Presence.check(folder, dir, form, findings);
        }
        return folder;
    }

    private Optional<Folder> descend(Folder parent, NameReader names, Dir dir) {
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
                        FaultKind.MISMATCH,
                        () -> NameMessages.mismatched(spec.name(), "", found.get(), parent.values()));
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
                    parent, meant, dir, FaultKind.NAME, () -> NameMessages.misnamed(dir.name, "", forms, names));
        }
        if (!parent.sound()) {
            return Optional.of(walk(parent.spec(), dir, parent.scope(), false, true));
        }
        report(parent.spec(), FaultKind.STRAY_FOLDER, dir.path, NameMessages.stray("folder", dir.name, parent));
        return Optional.empty();
    }

    private Optional<Folder> passOver(
            Folder parent, FolderSpec spec, Dir dir, FaultKind kind, Supplier<String> message) {
        if (parent.sound()) {
            report(spec, kind, dir.path, message.get());
            findings.add(
                    "check.skipped",
                    "passed-over",
                    dir.path,
                    "This folder's name is wrong, so these rules were not applied below it: "
                            + String.join(", ", rulesBelow(spec)) + ".");
        }
        return Optional.of(walk(spec, dir, parent.scope().lose(spec.name().values(), dir.name), false, false));
    }

    private Set<String> rulesBelow(FolderSpec spec) {
        Stream<@Nullable String> sequences = profile.tree().sequences().stream()
                .filter(run -> run.of().stream().anyMatch(spec::reaches))
                .flatMap(run -> Stream.of(run.gapRule(), run.duplicateRule(), run.letterRule()));
        Stream<@Nullable String> pairs = profile.tree().pairs().stream()
                .filter(pair -> pair.each().stream().anyMatch(spec::reaches))
                .flatMap(pair -> Stream.of(pair.missingRule(), pair.duplicateRule()));
        Set<String> rules = new TreeSet<>();
        Stream.concat(sequences, pairs)
                .forEach(rule -> Optional.ofNullable(rule).ifPresent(rules::add));
        collectRules(spec, rules);
        rules.removeIf(
                id -> profile.rule(id).flatMap(rule -> rule.severityIn(form)).isEmpty());
        return rules;
    }

    private static void collectRules(FolderSpec spec, Set<String> rules) {
        Stream.of(FaultKind.EMPTY, FaultKind.STRAY_FILE, FaultKind.STRAY_FOLDER)
                .map(spec.faults()::rule)
                .forEach(rules::add);
        for (FileSpec file : spec.files()) {
            rules.addAll(file.faults().rules().values());
            file.parts().forEach(part -> rules.addAll(part.faults().rules().values()));
        }
        for (FolderSpec child : spec.folders()) {
            rules.add(child.faults().rule(FaultKind.MISSING));
            if (!child.name().fixed()) {
                rules.add(child.faults().rule(FaultKind.NAME));
            }
            collectRules(child, rules);
        }
    }

    private void report(FolderSpec spec, FaultKind kind, String path, String message) {
        findings.add(kind.code(), spec.faults().rule(kind), path, message);
    }
}
