package org.newsdock.results;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;

/** Findings of one rule with the same message, which are all waived or none. {@code first} is not empty. */
public record EqualFindings(List<StoredFinding> first, int count) {
    /** Each stands where its first finding stood. */
    public static List<EqualFindings> fold(List<StoredFinding> findings) {
        return findings.stream()
                .collect(Collectors.groupingBy(
                        finding -> List.of(finding.rule(), finding.code(), finding.tone(), finding.message()),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .values()
                .stream()
                .map(equal -> new EqualFindings(equal, equal.size()))
                .toList();
    }

    public StoredFinding example() {
        return first.get(0);
    }

    public int more() {
        return count - first.size();
    }
}
