package org.newsdock.check.catalog;

import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.newsdock.check.content.Comparison;
import org.newsdock.check.mets.MetsRuleSet;

/**
 * Rules between files that a profile switches on under {@code checks}: for a layout of names, or for one that METS gives.
 *
 * @param needs the ids of folders and the names of content checks, of which a profile must have one for it to have any effect
 * @param values those that it reads, which the profile must declare
 * @param orderKeys those that it reads, if the profile declares them
 */
public record ComparisonCheck(
        String name,
        @Nullable Supplier<Comparison> ofNames,
        @Nullable Supplier<MetsRuleSet> ofMets,
        List<String> needs,
        List<String> values,
        List<String> orderKeys) {

    static ComparisonCheck of(String name, Supplier<Comparison> comparison, List<String> needs, String... orderKeys) {
        return new ComparisonCheck(name, comparison, null, needs, List.of(), List.of(orderKeys));
    }
}
