package org.newsdock.review;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.Comparator;
import java.util.List;
import org.newsdock.batch.Roundtrip;
import org.newsdock.check.profile.Rule;
import org.newsdock.profiles.ServerProfiles;
import org.newsdock.results.EqualFindings;
import org.newsdock.results.FindingFilter;
import org.newsdock.results.FindingQueries;
import org.newsdock.results.ResultsCache;

/** A roundtrip's findings by rule, the gravest first. */
@ApplicationScoped
public class FindingGroups {
    private static final int MESSAGES_OF_A_RULE = 3;
    private static final int PLACES_OF_A_MESSAGE = 3;

    private final FindingQueries findings;
    private final ServerProfiles profiles;
    private final ResultsCache cache;

    FindingGroups(FindingQueries findings, ServerProfiles profiles, ResultsCache cache) {
        this.findings = findings;
        this.profiles = profiles;
        this.cache = cache;
    }

    /** A rule's findings, with the first few. */
    public record RuleGroup(FindingQueries.Group all, List<EqualFindings> first) {
        public boolean hasMore() {
            return all.count()
                    > first.stream().mapToInt(equal -> equal.first().size()).sum();
        }
    }

    /** Those that ask for a look, and the notices that only inform. */
    public record Summary(List<RuleGroup> faults, List<FindingQueries.Group> tolerated) {
        public int toleratedCount() {
            return tolerated.stream().mapToInt(FindingQueries.Group::count).sum();
        }
    }

    public Summary of(Roundtrip roundtrip) {
        return cache.get(roundtrip, "finding groups", () -> {
            List<FindingQueries.Group> all = findings.groups(roundtrip, FindingFilter.ALL);
            return new Summary(
                    all.stream()
                            .filter(group -> !group.isTolerated())
                            .sorted(Comparator.comparing(FindingQueries.Group::isAllWaived))
                            .map(group -> new RuleGroup(
                                    group,
                                    findings.byMessage(
                                            roundtrip,
                                            FindingFilter.ALL.narrowedTo(group.rule(), group.code(), group.severity()),
                                            MESSAGES_OF_A_RULE,
                                            PLACES_OF_A_MESSAGE)))
                            .toList(),
                    all.stream().filter(FindingQueries.Group::isTolerated).toList());
        });
    }

    /** Empty for a rule that the roundtrip's profile does not have. */
    public String description(Roundtrip roundtrip, String rule) {
        return profiles.current()
                .named(roundtrip.profile)
                .flatMap(profile -> profile.rule(rule))
                .map(Rule::description)
                .orElse("");
    }
}
