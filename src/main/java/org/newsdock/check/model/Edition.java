package org.newsdock.check.model;

import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A folder that people browse, with its pages in reading order.
 *
 * @param listed whether it is an entry of the contents; the others hold targets and the like
 * @param day on which it was published, or the first of its month or year; absent if its names give no date
 * @param label the title as the metadata gives it, or empty
 */
public record Edition(
        String folder,
        String title,
        String name,
        @Nullable LocalDate day,
        boolean listed,
        List<Page> pages,
        boolean soundName,
        String label,
        List<Chapter> chapters) {
    /** An entry in the table of contents, with the key of the page on which it starts. */
    public record Chapter(String label, String page) {}

    public Edition(
            String folder,
            String title,
            String name,
            @Nullable LocalDate day,
            boolean listed,
            List<Page> pages,
            boolean soundName) {
        this(folder, title, name, day, listed, pages, soundName, "", List.of());
    }

    public int pageCount() {
        return (int) pages.stream().filter(Page::counts).count();
    }
}
