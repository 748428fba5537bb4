package org.newsdock.orders;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.newsdock.io.Labelled;
import org.newsdock.web.Shown;

/**
 * Titles against weekdays, as the page shows them.
 *
 * @param base the text that the titles are put into when the grid is saved
 * @param proposed whether there is no order yet, and the rows come from the deliveries or the standing order
 */
public record OrderGrid(String base, List<GridLine> lines, boolean proposed) {
    /** What saving would do to a title. */
    public enum Effect implements Labelled {
        NONE,
        ADDED,
        CHANGED,
        REMOVED
    }

    /** @param near a title that has come, if this one has not and may be a slip for it */
    public record GridLine(
            GridRow row,
            Effect effect,
            DeliveredTitles.@Nullable DeliveredTitle delivered,
            @Nullable String near) {}

    public long count(String effect) {
        return lines.stream()
                .filter(line -> line.effect().label().equals(effect))
                .count();
    }

    public long titles() {
        return lines.stream()
                .filter(line -> line.row().ordered() && !line.row().title().isEmpty())
                .count();
    }

    /** A draft is kept by the numbers of its rows, so it must not be put into a grid with other rows. */
    public String fingerprint() {
        return Shown.of(lines.stream().map(line -> line.row().title()).toArray());
    }
}
