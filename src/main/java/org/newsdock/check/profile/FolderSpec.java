package org.newsdock.check.profile;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A kind of folder.
 *
 * @param requiredIn the forms of delivery that must have one
 * @param anyDepth whether it may lie in another of its kind
 * @param endings a file with one of these and no known name is misnamed, not stray
 * @param browse set if people browse such a folder as an edition
 */
public record FolderSpec(
        String id,
        Template name,
        Set<String> requiredIn,
        Holds holds,
        boolean anyDepth,
        Set<String> endings,
        LayoutRuleIds ruleIds,
        @Nullable Browse browse,
        List<FolderSpec> folders,
        List<FileSpec> files) {

    /** The least that the folder holds. */
    public enum Holds {
        NOTHING,
        SOMETHING,
        A_FILE
    }

    /** @param title and {@code edition} default to the folder's own name */
    public record Browse(
            @Nullable Template title,
            @Nullable Template edition,
            @Nullable Template date,
            boolean listed) {}

    /** The kinds of file in this folder and in all below it. */
    public Stream<FileSpec> allFiles() {
        return Stream.concat(files.stream(), folders.stream().flatMap(FolderSpec::allFiles));
    }

    /** Whether that kind of folder or file is this one or lies below it. */
    public boolean reaches(String other) {
        return id.equals(other)
                || files.stream().anyMatch(file -> file.id().equals(other))
                || folders.stream().anyMatch(folder -> folder.reaches(other));
    }
}
