package org.newsdock.check.profile;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A kind of file in a delivery that METS describes. A file is of it if it meets all that is given.
 *
 * @param endings in lower case
 * @param root the name of its first element
 * @param uses in lower case
 * @param ofTargets whether it is only for the files of a METS of targets, or only for the others
 * @param path if this is given, it takes a file that no METS names
 * @param allOrNone if none of its files is there, the METS are read as if they named none
 */
public record MetsPart(
        String id,
        List<String> endings,
        @Nullable String root,
        Set<String> uses,
        @Nullable Boolean ofTargets,
        @Nullable Pattern path,
        boolean allOrNone,
        List<PartCheck> checks) {

    public boolean takes(String filePath, String fileRoot, String use, boolean target) {
        return path == null
                && endings.stream()
                        .anyMatch(ending -> filePath.regionMatches(
                                true, filePath.length() - ending.length(), ending, 0, ending.length()))
                && (root == null || root.equals(fileRoot))
                && (uses.isEmpty() || uses.contains(use.toLowerCase(Locale.ROOT)))
                && (ofTargets == null || ofTargets == target);
    }

    /** Of the parts that take a file, the one that says most of it goes first. */
    public int rank() {
        return (uses.isEmpty() ? 0 : 4) + (root == null ? 0 : 2) + (ofTargets == null ? 0 : 1);
    }

    public boolean isReadBy(String check) {
        return !checks.isEmpty() && checks.get(0).check().name().equals(check);
    }
}
