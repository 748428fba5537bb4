package org.newsdock.review.sample;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.newsdock.io.Digests;
import org.newsdock.results.FindingPlace;

/** Draws a sample within its limit. The same seed gives the same pages, so RT2 asks for those that RT1 did. */
final class SampleDraw {
    static final int EXAMPLES_OF_A_RULE = 5;

    /**
     * Something that has a picture.
     *
     * @param part its film or title
     * @param counts whether it is a page, and not a target or the like
     */
    record Candidate(int position, String key, String part, boolean counts, boolean front) {}

    /** @param percentHolds whether the random share is taken whole, also past the limit */
    record Size(int limit, double percent, boolean percentHolds) {}

    /** In the order of their lots. */
    private final List<Candidate> candidates;

    private final Size size;
    private final Map<Integer, SamplePlan.Pick> picks = new HashMap<>();

    SampleDraw(List<Candidate> candidates, String seed, Size size) {
        this.candidates = candidates.stream()
                .map(each -> Map.entry(Digests.sha256(seed + "/" + each.key()), each))
                .sorted(Map.Entry.comparingByKey())
                .map(Map.Entry::getValue)
                .toList();
        this.size = size;
    }

    /**
     * @param revisited by key, the pages that were noted, corrected or added
     * @param findings those that are not waived, the gravest first
     */
    SamplePlan draw(Map<String, SampleReason> revisited, List<FindingPlace> findings) {
        int changesLeftOut = 0;
        for (SampleReason reason : List.of(SampleReason.NOTED, SampleReason.CORRECTED, SampleReason.ADDED)) {
            changesLeftOut += take(spread(each -> revisited.get(each.key()) == reason), reason, room());
        }
        int othersLeftOut = takeExamples(findings);

        // Where there is no room for both, the front pages and the random share have half each.
        int random =
                unpicked(randomShare(each -> each.counts() && !each.front())).size();
        othersLeftOut += take(spread(Candidate::front), SampleReason.FRONT, Math.max(room() / 2, room() - random));
        List<Candidate> share =
                randomShare(each -> each.counts() && !(each.front() && picks.containsKey(each.position())));
        othersLeftOut += take(share, SampleReason.RANDOM, size.percentHolds() ? share.size() : room());

        return new SamplePlan(
                picks.values().stream()
                        .sorted(Comparator.comparing(SamplePlan.Pick::reason).thenComparing(SamplePlan.Pick::position))
                        .toList(),
                changesLeftOut,
                othersLeftOut);
    }

    private int room() {
        return Math.max(0, size.limit() - picks.size());
    }

    private List<Candidate> unpicked(List<Candidate> wanted) {
        return wanted.stream()
                .filter(each -> !picks.containsKey(each.position()))
                .toList();
    }

    /** Returns how many it left out. */
    private int take(List<Candidate> wanted, SampleReason reason, int most) {
        List<Candidate> fresh = unpicked(wanted);
        fresh.stream().limit(most).forEach(each -> pick(each, reason, null));
        return Math.max(0, fresh.size() - most);
    }

    private void pick(Candidate page, SampleReason reason, @Nullable FindingPlace example) {
        picks.put(page.position(), new SamplePlan.Pick(page.position(), page.key(), reason, example));
    }

    /** Each rule has its first example before any has its second. Returns how many it left out. */
    private int takeExamples(List<FindingPlace> findings) {
        Map<String, Map<Integer, FindingPlace>> byRule = new LinkedHashMap<>();
        for (FindingPlace place : findings) {
            if (place.page() != null) {
                byRule.computeIfAbsent(place.rule(), rule -> new HashMap<>()).putIfAbsent(place.page(), place);
            }
        }
        record Example(int turn, Candidate page, @Nullable FindingPlace place) {}
        List<Example> examples = new ArrayList<>();
        for (Map<Integer, FindingPlace> places : byRule.values()) {
            List<Candidate> pages = spread(each -> places.containsKey(each.position()));
            for (int turn = 0; turn < Math.min(EXAMPLES_OF_A_RULE, pages.size()); turn++) {
                examples.add(new Example(
                        turn, pages.get(turn), places.get(pages.get(turn).position())));
            }
        }
        examples.sort(Comparator.comparingInt(Example::turn));
        Set<Integer> leftOut = new HashSet<>();
        for (Example example : examples) {
            if (picks.containsKey(example.page().position())) {
                continue;
            }
            if (room() > 0) {
                pick(example.page(), SampleReason.EXAMPLE, example.place());
            } else {
                leftOut.add(example.page().position());
            }
        }
        return leftOut.size();
    }

    private List<Candidate> randomShare(Predicate<Candidate> among) {
        List<Candidate> all = spread(among);
        return all.subList(0, Math.max(0, Math.min(all.size(), (int) Math.ceil(all.size() * size.percent() / 100))));
    }

    /** In an order of which any start has one from each part, if it can, and otherwise each part's fair share. */
    private List<Candidate> spread(Predicate<Candidate> wanted) {
        record Ranked(Candidate page, double rank) {}
        List<Candidate> pages = candidates.stream().filter(wanted).toList();
        Map<String, Integer> sizes = pages.stream().collect(Collectors.toMap(Candidate::part, each -> 1, Integer::sum));
        Map<String, Integer> taken = new HashMap<>();
        List<Ranked> ranked = new ArrayList<>();
        for (Candidate page : pages) {
            int before = taken.merge(page.part(), 1, Integer::sum) - 1;
            ranked.add(new Ranked(page, (double) before / sizes.getOrDefault(page.part(), 1)));
        }
        return ranked.stream()
                .sorted(Comparator.comparingDouble(Ranked::rank))
                .map(Ranked::page)
                .toList();
    }
}
