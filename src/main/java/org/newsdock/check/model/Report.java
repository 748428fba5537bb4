package org.newsdock.check.model;

import java.util.List;

/**
 * All that a check found in one delivery.
 *
 * @param payload the folder that the profile checked: the top, or that of a bag's payload
 */
public record Report(
        String profile,
        String batch,
        int roundtrip,
        int files,
        String payload,
        List<Edition> editions,
        List<Finding> findings) {
    public Report with(List<Finding> others) {
        return new Report(profile, batch, roundtrip, files, payload, editions, others);
    }

    public int pages() {
        return contents().stream().mapToInt(Edition::pageCount).sum();
    }

    public List<Edition> contents() {
        return editions.stream().filter(Edition::listed).toList();
    }

    public int count(Severity severity) {
        return (int) findings.stream()
                .filter(finding -> finding.severity() == severity)
                .count();
    }
}
