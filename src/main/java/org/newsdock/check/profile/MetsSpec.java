package org.newsdock.check.profile;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What a profile says of deliveries whose layout METS files give.
 *
 * @param root a folder at the top that, if it is there, holds the batch
 * @param twin what stands before ".xml" in the name of a METS's copy
 * @param targets the end of the TYPE of a METS that holds targets, and no issue
 * @param notScanned the start of the note of a page that has no files on purpose
 * @param folders what each folder from the root down to a METS names; none if the METS names its issue itself
 * @param checks those of each METS
 * @param parts in the order in which they are tried
 */
public record MetsSpec(
        @Nullable String root,
        @Nullable String twin,
        @Nullable String targets,
        @Nullable String notScanned,
        List<Level> folders,
        List<PartCheck> checks,
        List<MetsPart> parts) {

    public enum Level {
        TITLE,
        EDITION,
        OTHER
    }

    /** X.xml, if this is the path of its twin. */
    public Optional<String> originalOf(String path) {
        int dot = path.lastIndexOf('.');
        return twin != null && dot > 0 && path.substring(0, dot).endsWith(twin)
                ? Optional.of(path.substring(0, dot - twin.length()) + path.substring(dot))
                : Optional.empty();
    }
}
