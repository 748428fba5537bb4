package org.newsdock.orders;

import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jboss.resteasy.reactive.server.core.CurrentRequestManager;
import org.jboss.resteasy.reactive.server.core.multipart.FormData;
import org.newsdock.database.Columns;
import org.newsdock.io.RefusedException;
import org.newsdock.io.Text;
import org.newsdock.web.Input;

/**
 * A row of the grid as its form holds it, so that what is refused can be shown again.
 *
 * @param ordered false for a title that is only proposed, or is to be removed
 */
public record GridRow(boolean ordered, String title, String name, Set<DayOfWeek> weekdays, String first, String last) {
    static final GridRow BLANK = new GridRow(true, "", "", Set.of(), "", "");

    static GridRow of(boolean ordered, OrderedTitle title) {
        return new GridRow(
                ordered,
                title.title(),
                title.name(),
                title.weekdays(),
                Objects.toString(title.first(), ""),
                Objects.toString(title.last(), ""));
    }

    /** The rows of the form that is being sent, without the blank ones. Each field's name ends in its row's number. */
    static List<GridRow> sent() {
        FormData form = CurrentRequestManager.get().getFormData();
        List<GridRow> rows = new ArrayList<>();
        for (int row = 0; form != null && form.contains("title." + row); row++) {
            List<String> ticked = values(form, "days." + row);
            rows.add(new GridRow(
                    form.contains("ordered." + row),
                    text(form, "title." + row),
                    text(form, "name." + row),
                    Stream.of(DayOfWeek.values())
                            .filter(day -> ticked.contains(day.name()))
                            .collect(Collectors.toSet()),
                    text(form, "first." + row),
                    text(form, "last." + row)));
        }
        return rows.stream().filter(row -> !row.withOrdered(true).equals(BLANK)).toList();
    }

    private static List<String> values(FormData form, String field) {
        return Stream.ofNullable(form.get(field))
                .flatMap(Collection::stream)
                .filter(value -> !value.isFileItem())
                .map(value -> value.getValue())
                .toList();
    }

    private static String text(FormData form, String field) {
        return Columns.storable(Text.nfc(Text.trim(String.join("", values(form, field)))));
    }

    GridRow withOrdered(boolean now) {
        return new GridRow(now, title, name, weekdays, first, last);
    }

    OrderedTitle parse() {
        if (title.isEmpty()) {
            throw RefusedException.invalid("A row has no title. Write its folder's name, or untick it.");
        }
        return new OrderedTitle(title, name, weekdays, Input.date("first", first), Input.date("last", last));
    }

    public boolean isDue(DayOfWeek day) {
        return weekdays.contains(day);
    }
}
