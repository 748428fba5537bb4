package org.newsdock.check.layout;

import java.math.BigInteger;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.newsdock.check.model.Edition;
import org.newsdock.check.model.Page;
import org.newsdock.check.model.PageKind;
import org.newsdock.check.profile.FileSpec;
import org.newsdock.check.profile.FolderSpec;
import org.newsdock.check.profile.Profile;
import org.newsdock.check.profile.Shape;
import org.newsdock.check.profile.Template;

/** The table of contents of a matched delivery. What is misnamed is listed too, so that it can be viewed. */
public final class TableOfContents {
    private static final Pattern DIGITS = Pattern.compile("[0-9]+");
    private static final Set<PageKind> READ_FIRST = Set.of(PageKind.PAGE, PageKind.MISSING);
    public static final Comparator<Page> READING_ORDER = Comparator.<Page, String>comparing(
                    page -> READ_FIRST.contains(page.kind()) ? "" : page.kind().label())
            .thenComparing(page -> page.number() == null)
            .thenComparing(page -> sortKey(page.section()))
            .thenComparing(page -> Objects.requireNonNullElse(page.number(), 0))
            .thenComparing(Page::key);

    private TableOfContents() {}

    public static List<Edition> of(Layout layout, Profile profile) {
        List<Edition> editions = new ArrayList<>();
        layout.root()
                .tree()
                .filter(folder -> folder.path().isEmpty() || browsed(folder))
                .forEach(folder -> {
                    List<Item> items = new ArrayList<>();
                    gather(folder, items);
                    List<Page> pages = items.stream()
                            .flatMap(item -> page(item).stream())
                            .sorted(READING_ORDER)
                            .toList();
                    boolean listed = Optional.ofNullable(folder.spec().browse())
                            .filter(FolderSpec.Browse::listed)
                            .isPresent();
                    if (!pages.isEmpty()
                            || (listed && ((folder.sound() && !folder.holdsOwnKind()) || !items.isEmpty()))) {
                        editions.add(edition(folder, items, pages, BrowseDates.of(folder, profile)));
                    }
                });
        editions.sort(Comparator.comparing(edition -> sortKey(edition.folder())));
        return List.copyOf(editions);
    }

    private static boolean browsed(Folder folder) {
        return folder.spec().browse() != null && !folder.stray();
    }

    private static void gather(Folder folder, List<Item> items) {
        items.addAll(folder.items);
        folder.folders.stream().filter(child -> !browsed(child)).forEach(child -> gather(child, items));
    }

    private static Edition edition(Folder folder, List<Item> items, List<Page> pages, @Nullable LocalDate day) {
        FolderSpec.Browse browse = folder.spec().browse();
        if (browse == null) {
            return new Edition(folder.path(), "", "", null, false, pages, folder.sound());
        }
        // For a value that no name bound, the best guess: a misnamed folder's own name, or else what its files say.
        Map<String, String> values = new HashMap<>();
        items.stream().filter(item -> !item.misnamed()).findFirst().ifPresent(item -> values.putAll(item.values()));
        folder.scope().lost().forEach((value, standIn) -> {
            if (!standIn.isEmpty() || !values.containsKey(value)) {
                values.put(value, standIn.isEmpty() ? guess(value, folder, items) : standIn);
            }
        });
        values.putAll(folder.values());
        return new Edition(
                folder.path(),
                render(browse.title(), values, folder.name()),
                render(browse.edition(), values, folder.name()),
                day,
                browse.listed(),
                pages,
                folder.sound());
    }

    private static String guess(String value, Folder folder, List<Item> items) {
        // A name that repeats a misnamed folder's own name starts with the value.
        return items.stream()
                .filter(item -> item.spec().name().values().indexOf(value) == 0)
                .map(Item::stem)
                .filter(stem -> stem.indexOf(folder.name()) > 1)
                .map(stem -> stem.substring(0, stem.indexOf(folder.name()) - 1))
                .findFirst()
                .orElse(folder.path().split("/", 2)[0]);
    }

    private static Optional<Page> page(Item item) {
        FileSpec.Browse browse = item.spec().browse();
        if (browse == null) {
            return Optional.empty();
        }
        Map<String, String> values = item.values();
        BigInteger big = browse.number() == null ? null : Shape.number(values.get(browse.number()));
        Integer number = big == null || big.bitLength() >= Integer.SIZE ? null : big.intValue();
        PageKind kind = browse.kind();
        if (item.misnamed() && !item.spec().partsShareStem()) {
            kind = PageKind.UNMATCHED;
        } else if (browse.needs() != null && item.file(browse.needs()).isEmpty()) {
            kind = PageKind.MISSING;
        }
        Map<String, String> files = new HashMap<>();
        item.members.forEach(
                member -> files.put(member.part().role(), member.entry().path()));
        String section = item.misnamed() ? "" : render(browse.section(), values, "");
        String label = item.misnamed()
                ? item.stem()
                : render(browse.label(), values, number == null ? item.stem() : number.toString());
        return Optional.of(new Page(
                item.folder().resolve(item.stem()), kind, section, number, label, item.sound(), Map.copyOf(files)));
    }

    private static String render(@Nullable Template template, Map<String, String> values, String otherwise) {
        return template == null ? otherwise : template.render(values);
    }

    /** Sorts udgave2 before udgave10, and each folder before the next one that starts alike. */
    public static String sortKey(String text) {
        return text.isEmpty()
                ? text
                : DIGITS.matcher(text.replace('/', '\0'))
                        .replaceAll(digits ->
                                "0".repeat(Math.max(0, 20 - digits.group().length())) + digits.group());
    }
}
