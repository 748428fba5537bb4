package org.newsdock.check.layout;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.newsdock.check.findings.Findings;
import org.newsdock.check.model.FindingCode;
import org.newsdock.check.profile.FileSpec;
import org.newsdock.check.profile.FolderSpec;
import org.newsdock.check.profile.Pair;

/** Reports what lacks its partner in another branch, and partners that nothing claims. */
final class Pairing {
    private final Pair pair;
    private final Layout layout;
    private final Findings findings;

    Pairing(Pair pair, Layout layout, Findings findings) {
        this.pair = pair;
        this.layout = layout;
        this.findings = findings;
    }

    void check() {
        if (lacksBranch(layout.root())) {
            return;
        }
        Map<List<String>, List<Placed>> owners = byKey(pair.each());
        Map<List<String>, List<Placed>> partners = byKey(Set.of(pair.partner()));
        String missing = pair.missingRule();
        String duplicate = pair.duplicateRule();
        String orphan = pair.orphanRule();
        owners.forEach((key, claimants) -> {
            Placed first = claimants.get(0);
            if (missing != null && !partners.containsKey(key)) {
                String path = pathOf(layout.root().spec(), first.values());
                findings.addAlike(
                        FindingCode.LAYOUT_MISSING,
                        missing,
                        pair.partner(),
                        path,
                        () -> "Found \"" + first.path() + "\", but not the " + pair.partner() + " that it must have: \""
                                + path + "\".");
            }
            if (duplicate != null) {
                claimants.stream()
                        .skip(1)
                        .forEach(other -> findings.add(
                                FindingCode.SEQUENCE_DUPLICATE,
                                duplicate,
                                other.path(),
                                "This and \"" + first.path() + "\" claim the same " + pair.partner()
                                        + ". Expected another " + String.join(" or ", pair.by())
                                        + " for one of them."));
            }
        });
        partners.forEach((key, unclaimed) -> {
            if (orphan != null && !owners.containsKey(key)) {
                unclaimed.forEach(placed -> findings.addAlike(
                        FindingCode.LAYOUT_UNEXPECTED,
                        orphan,
                        pair.partner(),
                        placed.path(),
                        () -> "Found no " + String.join(" or ", pair.each()) + " \"" + String.join(" ", key)
                                + "\" that this " + pair.partner() + " belongs to."));
            }
        });
    }

    /** A required branch that is absent or holds no file is already one finding. */
    private boolean lacksBranch(Folder root) {
        return root.spec().folders().stream()
                .filter(spec -> !spec.requiredIn().isEmpty()
                        && (spec.reaches(pair.partner()) || pair.each().stream().anyMatch(spec::reaches)))
                .anyMatch(spec -> layout.folders(spec.id()).noneMatch(Folder::holdsFile));
    }

    private Map<List<String>, List<Placed>> byKey(Set<String> ids) {
        return ids.stream()
                .flatMap(id -> layout.all(id).stream())
                .filter(Placed::sound)
                .collect(Collectors.groupingBy(this::key, LinkedHashMap::new, Collectors.toList()));
    }

    private List<String> key(Placed placed) {
        Map<String, String> values = placed.values();
        return pair.by().stream().map(value -> values.getOrDefault(value, "")).toList();
    }

    private String pathOf(FolderSpec folder, Map<String, String> values) {
        for (FileSpec file : folder.files()) {
            if (file.id().equals(pair.partner())) {
                return file.parts().get(0).path(values);
            }
        }
        FolderSpec next = folder.folders().stream()
                .filter(spec -> spec.reaches(pair.partner()))
                .findFirst()
                .orElse(null);
        if (next == null) {
            return "";
        }
        return next.name().render(values) + (next.id().equals(pair.partner()) ? "" : "/" + pathOf(next, values));
    }
}
