package org.newsdock.check.profile;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * One file of a set.
 *
 * @param ending empty if {@code stem} is the whole name
 * @param orderedBy the order's key that, if given, requires or forbids this part
 * @param folders those that lead to it from the folder of its set
 * @param checks its content check if it has one, and then the profile's own XSDs and Schematron
 */
public record Part(
        String role,
        Template stem,
        String ending,
        Need need,
        @Nullable String orderedBy,
        List<Template> folders,
        List<PartCheck> checks,
        LayoutRuleIds ruleIds) {

    public enum Need {
        REQUIRED,
        OPTIONAL,
        /** Required as soon as one set of its kind in the delivery has it. */
        ALL_OR_NONE
    }

    public boolean isReadBy(String check) {
        return !checks.isEmpty() && checks.get(0).check().name().equals(check);
    }

    /** From the folder of its set. */
    public String path(Map<String, String> values) {
        return path(stem.render(values), values);
    }

    public String path(String ownStem, Map<String, String> values) {
        return folders.stream().map(folder -> folder.render(values) + "/").collect(Collectors.joining())
                + ownStem
                + ending;
    }
}
