package org.newsdock.results;

import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@code position} counts a roundtrip's editions from 1, in reading order. One that is not listed holds no pages, but targets and the like. {@code front} is the position of its first picture. {@code articles} and {@code labels} come of its {@code mets}, if it has one. */
public record StoredEdition(
        int position,
        String key,
        String folder,
        String title,
        String name,
        @Nullable LocalDate day,
        @Nullable Integer front,
        boolean listed,
        int pages,
        String label,
        List<String> chapters,
        List<String> chapterKeys,
        @Nullable String mets,
        int articles,
        List<String> labels) {
    public String shownTitle() {
        return !label.isEmpty() ? label : !title.isEmpty() ? title : folder;
    }
}
