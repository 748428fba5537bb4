package org.newsdock.review.lighttable;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.newsdock.access.Actor;
import org.newsdock.batch.Roundtrip;
import org.newsdock.io.Labelled;
import org.newsdock.results.StoredContents;
import org.newsdock.review.Selection;
import org.newsdock.review.browse.ContactSheet;
import org.newsdock.review.sample.Sample;
import org.newsdock.review.sample.SamplePlan;

/** Lays samples out as screens. */
@ApplicationScoped
public class LightTable {
    /** The style sheet has the matching columns and rows, which fill the window. */
    public enum TileSize implements Labelled {
        SMALL(48),
        MEDIUM(21),
        LARGE(8);

        private final int onScreen;

        TileSize(int onScreen) {
            this.onScreen = onScreen;
        }

        public boolean isJustAbove(TileSize other) {
            return ordinal() == other.ordinal() + 1;
        }
    }

    public record Item(Roundtrip rt, SamplePlan.Pick pick, boolean seen) {}

    /** {@code index} is its place on the whole table, from 0. */
    public record Slide(int index, Item item, ContactSheet.Tile tile) {}

    /**
     * @param previous with {@code next}, an index on that screen
     * @param upcoming the next screen's pages
     */
    public record Screen(
            TileSize size,
            int at,
            List<Slide> slides,
            @Nullable Integer previous,
            @Nullable Integer next,
            List<Item> upcoming,
            int number,
            int screens) {}

    public record Tally(int size, int seen, int changesLeftOut, int othersLeftOut, int firstUnseen) {
        public int unseen() {
            return size - seen;
        }
    }

    public record View(Screen screen, Tally tally) {}

    private final Sample sample;
    private final StoredContents contents;
    private final ContactSheet sheet;

    LightTable(Sample sample, StoredContents contents, ContactSheet sheet) {
        this.sample = sample;
        this.contents = contents;
        this.sheet = sheet;
    }

    /** @param wanted the index of a page on the screen; without one, where the work was left */
    View of(Selection selection, Actor reader, TileSize size, @Nullable Integer wanted) {
        List<Item> items = new ArrayList<>();
        int changesLeftOut = 0;
        int othersLeftOut = 0;
        for (Roundtrip roundtrip : selection.roundtrips()) {
            SamplePlan plan = sample.plan(roundtrip);
            Set<String> seen = sample.seenKeys(roundtrip);
            plan.picks().forEach(pick -> items.add(new Item(roundtrip, pick, seen.contains(pick.key()))));
            changesLeftOut += plan.changesLeftOut();
            othersLeftOut += plan.othersLeftOut();
        }
        // All batches' front pages come before any batch's random share.
        items.sort(Comparator.comparing(item -> item.pick().reason()));
        int at = wanted != null ? Math.max(0, Math.min(wanted, items.size() - 1)) : resumeAt(items);
        int seen = (int) items.stream().filter(Item::seen).count();
        return new View(
                screen(items, reader, size, at),
                new Tally(
                        items.size(),
                        seen,
                        changesLeftOut,
                        othersLeftOut,
                        items.stream().map(Item::seen).toList().indexOf(false)));
    }

    /** After the last page that is seen, since one before it may be a picture that cannot be shown. */
    private static int resumeAt(List<Item> items) {
        List<Boolean> seen = items.stream().map(Item::seen).toList();
        int afterLast = seen.lastIndexOf(true) + 1;
        boolean changesWait =
                items.stream().anyMatch(item -> item.pick().reason().isChange() && !item.seen());
        return changesWait || afterLast == items.size() ? Math.max(0, seen.indexOf(false)) : afterLast;
    }

    private Screen screen(List<Item> items, Actor reader, TileSize size, int at) {
        int from = at - at % size.onScreen;
        int to = Math.min(items.size(), from + size.onScreen);
        List<Item> shown = items.subList(from, to);
        Map<Long, Map<Integer, ContactSheet.Tile>> tiles = new HashMap<>();
        shown.stream()
                .collect(Collectors.groupingBy(item -> item.rt().id))
                .forEach((id, own) -> tiles.put(id, tiles(own, reader)));
        List<Slide> slides = new ArrayList<>();
        for (int index = from; index < to; index++) {
            Item item = items.get(index);
            ContactSheet.Tile tile =
                    tiles.getOrDefault(item.rt().id, Map.of()).get(item.pick().position());
            // A new check may have renumbered the pages just now.
            if (tile != null) {
                slides.add(new Slide(index, item, tile));
            }
        }
        return new Screen(
                size,
                at,
                slides,
                from == 0 ? null : from - 1,
                to < items.size() ? to : null,
                items.subList(to, Math.min(items.size(), to + size.onScreen)),
                from / size.onScreen + 1,
                Math.max(1, (items.size() + size.onScreen - 1) / size.onScreen));
    }

    private Map<Integer, ContactSheet.Tile> tiles(List<Item> ofOneRoundtrip, Actor reader) {
        Roundtrip roundtrip = ofOneRoundtrip.get(0).rt();
        List<Integer> positions =
                ofOneRoundtrip.stream().map(item -> item.pick().position()).toList();
        return sheet
                .of(
                        roundtrip,
                        reader,
                        List.copyOf(contents.pagesAt(roundtrip, positions).values()))
                .stream()
                .collect(Collectors.toMap(tile -> tile.page().position(), tile -> tile));
    }
}
