package org.newsdock.check.content;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.newsdock.check.layout.Folder;
import org.newsdock.check.layout.Item;
import org.newsdock.check.layout.TableOfContents;
import org.newsdock.check.model.Edition;
import org.newsdock.check.model.Entry;
import org.newsdock.check.model.Page;

/** What the metadata adds to the table of contents that the names give. */
public final class Labels {
    private final Map<String, String> titles = new HashMap<>();
    private final Map<String, List<Edition.Chapter>> chapters = new HashMap<>();
    private final Map<String, String> pageLabels = new HashMap<>();
    private final Map<String, Integer> pageNumbers = new HashMap<>();
    private final Map<String, Map<String, String>> files = new HashMap<>();

    /** The key of an item's page. */
    public static String key(Item item) {
        return item.folder().resolve(item.stem());
    }

    /** The title that is shown for the edition in this folder. */
    public void title(Folder edition, String title) {
        titles.put(edition.path(), title);
    }

    /** For the edition whose folder holds the item's. The first title that is given stays. */
    public void titleAbove(Item item, String title) {
        String folder = item.folder().path();
        titles.putIfAbsent(folder.substring(0, Math.max(0, folder.lastIndexOf('/'))), title);
    }

    public void chapter(Folder edition, String label, Item firstPage) {
        chapters.computeIfAbsent(edition.path(), path -> new ArrayList<>())
                .add(new Edition.Chapter(label, key(firstPage)));
    }

    public void label(Item page, String label) {
        pageLabels.put(key(page), label);
    }

    /** The page's place in reading order. Give one to all pages of an edition, or to none. */
    public void number(Item page, int number) {
        pageNumbers.put(key(page), number);
    }

    /** A file from elsewhere that is shown with the page. */
    public void file(Item page, String role, Entry file) {
        files.computeIfAbsent(key(page), key -> new HashMap<>()).put(role, file.path());
    }

    public Edition apply(Edition edition) {
        List<Page> pages = edition.pages().stream()
                .map(this::apply)
                .sorted(TableOfContents.READING_ORDER)
                .toList();
        return new Edition(
                edition.key(),
                edition.folder(),
                edition.title(),
                edition.name(),
                edition.day(),
                edition.listed(),
                pages,
                edition.soundName(),
                titles.getOrDefault(edition.folder(), ""),
                chapters.getOrDefault(edition.folder(), List.of()),
                null);
    }

    private Page apply(Page page) {
        Map<String, String> all = new HashMap<>(page.files());
        all.putAll(files.getOrDefault(page.key(), Map.of()));
        Integer number = pageNumbers.containsKey(page.key()) ? pageNumbers.get(page.key()) : page.number();
        return new Page(
                page.key(),
                page.kind(),
                page.section(),
                number,
                pageLabels.getOrDefault(page.key(), page.label()),
                page.soundName(),
                Map.copyOf(all));
    }
}
