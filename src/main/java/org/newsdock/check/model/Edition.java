package org.newsdock.check.model;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * What people browse as one, with its pages in reading order: a folder, or what a METS describes.
 *
 * @param key the same in every roundtrip, and the start of its pages' keys
 * @param folder which may hold others too, where a METS describes it
 * @param listed whether it is an entry of the contents; the others hold targets and the like
 * @param day on which it was published, or the first of its month or year; absent if it has no date
 * @param label the title as the metadata gives it, or empty
 * @param described absent unless a METS describes it
 */
public record Edition(
        String key,
        String folder,
        String title,
        String name,
        @Nullable LocalDate day,
        boolean listed,
        List<Page> pages,
        boolean soundName,
        String label,
        List<Chapter> chapters,
        @Nullable Described described) {

    /** An entry in the table of contents, with the key of the page on which it starts. */
    public record Chapter(String label, String page) {}

    /** @param absent the paths of the files that the METS names and that are not there, each with its page's key */
    public record Described(String mets, int articles, Map<String, String> absent) {}

    /** Of a folder, as its names give it. */
    public Edition(
            String folder,
            String title,
            String name,
            @Nullable LocalDate day,
            boolean listed,
            List<Page> pages,
            boolean soundName) {
        this(folder, folder, title, name, day, listed, pages, soundName, "", List.of(), null);
    }

    public int pageCount() {
        return (int) pages.stream().filter(Page::counts).count();
    }

    public List<String> labels() {
        return pages.stream().filter(Page::counts).map(Page::label).toList();
    }

    /** With its paths from the top of the whole delivery. Keys are the same in a bag as outside one. */
    public Edition inWhole(Delivery payload) {
        if (payload.root().isEmpty()) {
            return this;
        }
        Described moved = described == null
                ? null
                : new Described(
                        payload.inWhole(described.mets),
                        described.articles,
                        described.absent.entrySet().stream()
                                .collect(
                                        Collectors.toMap(file -> payload.inWhole(file.getKey()), Map.Entry::getValue)));
        return new Edition(
                key,
                payload.inWhole(folder),
                title,
                name,
                day,
                listed,
                pages.stream().map(page -> page.inWhole(payload)).toList(),
                soundName,
                label,
                chapters,
                moved);
    }
}
