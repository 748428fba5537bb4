package org.newsdock.validation;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.newsdock.access.KnownProfiles;
import org.newsdock.batch.Decision;
import org.newsdock.batch.Roundtrip;
import org.newsdock.batch.State;
import org.newsdock.batch.StoredFiles;
import org.newsdock.check.Checker;
import org.newsdock.check.Finding;
import org.newsdock.check.Severity;
import org.newsdock.check.Stage;
import org.newsdock.check.profile.Order;
import org.newsdock.database.Sql;

/**
 * {@code roundtrip.shrunk}: part of a batch must never be accepted as the whole. What a rejected RT2 had lost is still
 * missed in RT3, so every lower roundtrip counts, back to one that was accepted.
 */
@ApplicationScoped
class Shrinkage {
    private static final String CODE = "roundtrip.shrunk";
    private static final int FEW = 3;

    private final Sql sql;
    private final Contents contents;
    private final FindingStore findings;
    private final StoredFiles files;
    private final KnownProfiles profiles;

    Shrinkage(Sql sql, Contents contents, FindingStore findings, StoredFiles files, KnownProfiles profiles) {
        this.sql = sql;
        this.contents = contents;
        this.findings = findings;
        this.files = files;
        this.profiles = profiles;
    }

    record Lost(
            String folder,
            String title,
            String edition,
            String key,
            String path,
            boolean titleHere,
            boolean editionHere) {}

    /** Also reviews the higher roundtrips, which one that arrives late can show to be incomplete. */
    void review(Roundtrip roundtrip) {
        compare(roundtrip);
        roundtrip.higher().stream()
                .filter(higher -> higher.state == State.IN_REVIEW)
                .forEach(this::compare);
    }

    private void compare(Roundtrip roundtrip) {
        Map<String, Finding> found = new LinkedHashMap<>();
        Set<String> seen = new HashSet<>();
        for (Roundtrip lower : roundtrip.lower()) {
            if (lower.checkedAt == null && lower.purgedAt == null) {
                layOut(lower);
            }
            lost(roundtrip, lower).stream()
                    .filter(lost -> seen.add(lost.key()))
                    .collect(Collectors.groupingBy(Lost::folder, LinkedHashMap::new, Collectors.toList()))
                    .values()
                    .forEach(pages ->
                            describe(pages, lower).forEach(finding -> found.putIfAbsent(finding.path(), finding)));
            if (lower.decision == Decision.ACCEPT) {
                break;
            }
        }
        findings.replaceCode(
                roundtrip, CODE, List.copyOf(found.values()), Places.ofEditions(contents.editions(roundtrip)));
    }

    /** Its own validation may be far from done, and the comparison cannot wait for it. */
    private void layOut(Roundtrip lower) {
        profiles.current()
                .named(lower.profile)
                .ifPresent(profile -> contents.replace(
                        lower, new Checker(profile, Order.NONE).check(files.delivery(lower), Set.of(Stage.LAYOUT))));
    }

    private List<Lost> lost(Roundtrip roundtrip, Roundtrip lower) {
        return sql.list(Lost.class, """
                select e.folder, e.title, e.name, p.key, coalesce(p.paths[array_position(p.roles, 'image')], p.key),
                    exists (select from edition n where n.roundtrip_id = this.id and n.title = e.title),
                    exists (select from edition n where n.roundtrip_id = this.id and n.folder = e.folder)
                from (select ?::bigint as id) this, page p
                join edition e on e.roundtrip_id = p.roundtrip_id and e.position = p.edition
                where p.roundtrip_id = ? and p.kind = 'page' and p.sound_name and e.sound_name and p.key not in (
                    select key from page where roundtrip_id = ? and kind = 'page')
                order by p.position""", roundtrip.id, lower.id, roundtrip.id);
    }

    private static List<Finding> describe(List<Lost> pages, Roundtrip lower) {
        Lost first = pages.get(0);
        if (!first.editionHere()) {
            int titleAt = Arrays.asList(first.folder().split("/")).indexOf(first.title());
            return !first.titleHere() && titleAt >= 0
                    ? List.of(finding(
                            String.join("/", Arrays.copyOf(first.folder().split("/"), titleAt + 1)),
                            "The title " + first.title() + " was",
                            lower,
                            List.of()))
                    : List.of(finding(
                            first.folder(),
                            "The edition " + (first.title() + " " + first.edition()).strip() + " was",
                            lower,
                            List.of()));
        }
        List<String> paths = pages.stream().map(Lost::path).toList();
        return pages.size() > FEW
                ? List.of(finding(
                        first.folder(), pages.size() + " pages, from " + first.path() + " on, were", lower, paths))
                : paths.stream()
                        .map(path -> finding(path, "This page was", lower, List.of()))
                        .toList();
    }

    private static Finding finding(String path, String what, Roundtrip lower, List<String> members) {
        String message = what + " in RT" + lower.number
                + ", but not in this roundtrip. A roundtrip replaces the one before it, so it must hold the whole batch.";
        return new Finding(CODE, Severity.ERROR, path, "nothing-lost", message, members);
    }
}
