package org.newsdock.check.findings;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.newsdock.check.model.Delivery;
import org.newsdock.check.model.Entry;
import org.newsdock.check.model.Litter;
import org.newsdock.check.profile.Profile;
import org.newsdock.io.DeliveryPath;

/**
 * Folds a finding that hits more than three stems of a folder, or all of at least two, into that folder;
 * and moves it up when it hits all of at least two folders there.
 */
final class ManyAlike {
    private static final int FEW = 3;
    private static final Comparator<String> DEEPEST_FIRST =
            Comparator.comparingInt(String::length).reversed().thenComparing(Comparator.naturalOrder());

    /** The findings in one folder, and those of its sub-folders that are hit as a whole. */
    private static final class Hits {
        final List<PendingFinding> own = new ArrayList<>();
        final Map<String, List<PendingFinding>> below = new HashMap<>();
        final Set<String> folded = new HashSet<>();
    }

    private final Profile profile;
    private final Map<String, Set<String>> stems = new HashMap<>();
    private final Map<String, Set<String>> subFolders = new HashMap<>();

    ManyAlike(Delivery delivery, Profile profile) {
        this.profile = profile;
        for (Entry entry : delivery.files()) {
            if (!Litter.is(entry.path()) && !profile.checksums().isSidecar(entry.path())) {
                String folder = DeliveryPath.folderOf(entry.path());
                stems.computeIfAbsent(folder, key -> new HashSet<>()).add(profile.stem(entry.name()));
                while (!folder.isEmpty()
                        && subFolders
                                .computeIfAbsent(DeliveryPath.folderOf(folder), key -> new HashSet<>())
                                .add(folder)) {
                    folder = DeliveryPath.folderOf(folder);
                }
            }
        }
    }

    /** The findings by the path at which they are reported. */
    Map<String, List<PendingFinding>> fold(List<PendingFinding> pending) {
        TreeMap<String, Hits> open = new TreeMap<>(DEEPEST_FIRST);
        pending.forEach(finding -> open.computeIfAbsent(DeliveryPath.folderOf(finding.path()), key -> new Hits())
                .own
                .add(finding));
        Map<String, List<PendingFinding>> result = new LinkedHashMap<>();
        while (!open.isEmpty()) {
            Map.Entry<String, Hits> next = open.pollFirstEntry();
            String folder = next.getKey();
            Hits hits = next.getValue();
            Set<String> hit = hits.own.stream()
                    .map(finding ->
                            profile.stem(finding.path().substring(finding.path().lastIndexOf('/') + 1)))
                    .collect(Collectors.toSet());
            boolean allStems = !hit.isEmpty() && hit.containsAll(stems.getOrDefault(folder, Set.of()));
            boolean allFolders = hits.below.size() >= 2
                    && hits.below.keySet().containsAll(subFolders.getOrDefault(folder, Set.of()));
            hits.below.forEach((sub, members) -> {
                if (allFolders) {
                    hits.own.addAll(members);
                } else {
                    report(result, sub, members, hits.folded.contains(sub));
                }
            });
            boolean folded = allFolders || hit.size() > FEW || (allStems && hit.size() >= 2);
            if (!folder.isEmpty() && (folded || allStems)) {
                Hits above = open.computeIfAbsent(DeliveryPath.folderOf(folder), key -> new Hits());
                above.below.put(folder, hits.own);
                if (folded) {
                    above.folded.add(folder);
                }
            } else {
                report(result, folder, hits.own, folded);
            }
        }
        return result;
    }

    private static void report(
            Map<String, List<PendingFinding>> result, String folder, List<PendingFinding> pending, boolean folded) {
        if (folded) {
            result.put(folder, pending);
        } else {
            pending.forEach(finding -> result.putIfAbsent(finding.path(), List.of(finding)));
        }
    }
}
