package org.newsdock.validation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.newsdock.check.engine.Survey;
import org.newsdock.check.layout.Folder;
import org.newsdock.check.layout.Layout;
import org.newsdock.check.model.Edition;
import org.newsdock.check.model.Finding;
import org.newsdock.check.model.FindingCode;
import org.newsdock.check.model.Page;
import org.newsdock.check.model.PageKind;
import org.newsdock.check.model.Severity;
import org.newsdock.io.DeliveryPath;
import org.newsdock.results.StoredEdition;

/** Tells what the lower roundtrips held under a sound name, and a higher one lacks. Each loss is told once. */
final class LostContent {
    static final FindingCode CODE = FindingCode.ROUNDTRIP_SHRUNK;
    private static final int FEW = 3;
    private static final List<PageKind> KINDS = List.of(PageKind.PAGE, PageKind.ARTICLE);

    private final String payload;
    private final Set<String> keys;
    private final Set<String> folders;
    private final Set<String> told = new HashSet<>();
    private final List<Finding> findings = new ArrayList<>();

    /**
     * All are the higher roundtrip's. Paths start at its payload here, so that one in a bag compares with one that is not.
     *
     * @param keys of its pages and articles
     * @param folders in which it has a file
     */
    LostContent(String payload, Set<String> keys, Set<String> folders) {
        this.payload = payload;
        this.keys = keys;
        this.folders = folders;
    }

    List<Finding> findings() {
        return findings;
    }

    void since(int number, Survey survey) {
        Layout lower = survey.layout();
        Map<String, Folder> tree = new HashMap<>();
        lower.root().tree().forEach(folder -> tree.put(folder.path(), folder));
        for (Edition edition : survey.editions(file -> 0)) {
            Folder title = tree.get(titleFolder(edition));
            Folder own = tree.get(edition.folder());
            boolean delivered = edition.listed() || edition.pageCount() > 0;
            if (delivered && title != null && isLost(title, lower.root())) {
                tell(title.path(), "The title " + edition.title() + " was", number);
            } else if (delivered && own != null && isLost(own, lower.root())) {
                tell(own.path(), "The edition " + (edition.title() + " " + edition.name()).strip() + " was", number);
            } else {
                KINDS.forEach(kind -> tellPages(edition, kind, number));
            }
        }
    }

    /**
     * For editions that METS files describe, which are known by title and edition wherever they lie.
     *
     * @param inPayload turns a path of the lower roundtrip into one from its payload
     */
    void since(int number, List<Edition> lower, UnaryOperator<String> inPayload, List<StoredEdition> higher) {
        Map<String, StoredEdition> byKey =
                higher.stream().collect(Collectors.toMap(StoredEdition::key, each -> each, (one, other) -> one));
        for (Edition edition : lower) {
            Edition.Described described = edition.described();
            if (described == null || !edition.listed() || !edition.soundName()) {
                continue;
            }
            StoredEdition now = byKey.get(edition.key());
            String name = edition.title() + " " + edition.name();
            String path = inPayload.apply(described.mets());
            if (now == null) {
                tellOnce(edition.key(), path, "The edition " + name + " was", number);
            } else {
                tellLoss(edition, now, path, number);
            }
        }
    }

    /** Articles have no names that last, and may be cut anew, so it is only the loss of them all that can be told. */
    private void tellLoss(Edition before, StoredEdition now, String lowerMets, int number) {
        String name = before.title() + " " + before.name();
        String path =
                now.mets() == null ? lowerMets : now.mets().substring(payload.isEmpty() ? 0 : payload.length() + 1);
        List<Page> lost = before.pages().stream()
                .filter(page -> page.counts() && !keys.contains(page.key()) && told.add(page.key()))
                .toList();
        if (!lost.isEmpty()) {
            add(
                    path,
                    (lost.size() == 1
                            ? "Page " + lost.get(0).number() + " of " + name + " was"
                            : lost.size() + " pages of " + name + ", from page "
                                    + lost.get(0).number() + " on, were"),
                    number,
                    List.of());
        }
        Edition.Described described = before.described();
        if (described != null && described.articles() > 0 && now.articles() == 0) {
            tellOnce("articles of " + before.key(), path, "The articles of " + name + " were", number);
        }
    }

    /** Empty where no folder is named for the title, as on microfilm. */
    private static String titleFolder(Edition edition) {
        List<String> names = List.of(edition.folder().split("/"));
        return String.join("/", names.subList(0, names.indexOf(edition.title()) + 1));
    }

    private boolean isLost(Folder folder, Folder root) {
        return !folder.path().isEmpty() && !folders.contains(folder.path()) && hasSoundName(folder, root);
    }

    /** A name that every file below it contradicts is a slip, and to correct it loses nothing. */
    private static boolean hasSoundName(Folder folder, Folder root) {
        Map<String, String> named = new HashMap<>(folder.values());
        named.keySet().removeAll(root.values().keySet());
        return folder.sound()
                && folder.tree()
                        .flatMap(below -> below.items().stream())
                        .anyMatch(
                                item -> item.sound() || item.values().entrySet().containsAll(named.entrySet()));
    }

    private void tellPages(Edition edition, PageKind kind, int number) {
        List<String> paths = new ArrayList<>();
        for (Page page : edition.pages()) {
            if (page.kind() == kind && page.soundName() && !keys.contains(page.key()) && told.add(page.key())) {
                paths.add(page.files()
                        .getOrDefault(
                                "image",
                                kind == PageKind.PAGE
                                        ? page.key()
                                        : Collections.min(page.files().values())));
            }
        }
        if (paths.size() > FEW) {
            add(edition.folder(), paths.size() + " " + kind + "s, from " + paths.get(0) + " on, were", number, paths);
        } else {
            paths.forEach(path -> add(path, "This " + kind + " was", number, List.of()));
        }
    }

    private void tell(String folder, String what, int number) {
        tellOnce(folder, folder, what, number);
    }

    private void tellOnce(String key, String path, String what, int number) {
        if (told.add(key)) {
            add(path, what, number, List.of());
        }
    }

    private void add(String path, String what, int number, List<String> members) {
        String message = what + " in RT" + number
                + ", but not in this roundtrip. A roundtrip replaces the one before it, so it must hold the whole batch.";
        findings.add(new Finding(
                CODE,
                Severity.ERROR,
                DeliveryPath.join(payload, path),
                "nothing-lost",
                message,
                members.stream()
                        .map(member -> DeliveryPath.join(payload, member))
                        .toList()));
    }
}
