package org.newsdock.orders;

import static java.util.Objects.requireNonNullElse;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.ws.rs.core.Response;
import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.newsdock.access.Actor;
import org.newsdock.batch.Batch;
import org.newsdock.web.Html;

/** The page of one order, a supplier's or a batch's: its grid, its text, and the preview of a file. */
@ApplicationScoped
class OrderEditorPages {
    private final Orders orders;
    private final OrderProfiles profiles;
    private final OrderGrids grids;
    private final TableImport tables;

    OrderEditorPages(Orders orders, OrderProfiles profiles, OrderGrids grids, TableImport tables) {
        this.orders = orders;
        this.profiles = profiles;
        this.grids = grids;
        this.tables = tables;
    }

    /**
     * @param grid absent where the order is not one of daily papers
     * @param unsaved whether the page shows something other than what is saved
     */
    public record OrderView(@Nullable OrderGrid grid, String text, boolean unsaved, List<String> notes) {}

    @CheckedTemplate(basePath = "orders")
    static class Templates {
        static native TemplateInstance order(OrderOwner owner, OrderView view, String shown, DayOfWeek[] week);
    }

    TemplateInstance show(OrderOwner owner) {
        return page(owner, new OrderView(grids.saved(owner).orElse(null), saved(owner), false, List.of()));
    }

    Response submit(Actor by, OrderOwner owner, OrderForm form) {
        Batch batch = owner.batch();
        String then = batch == null ? "/orders" : "/batches/" + batch.id;
        return switch (form.step()) {
            case SAVE_TEXT ->
                Html.submit(
                        () -> {
                            // Cells that are pasted from a spreadsheet are a table.
                            OrderFile file = OrderFile.of(form.order(), profiles.keys());
                            if (file instanceof OrderFile.Tabular) {
                                return preview(owner, file);
                            }
                            orders.setText(by, owner, form.order(), form.shown());
                            return Html.redirect(then);
                        },
                        () -> page(owner, new OrderView(null, form.order(), true, List.of())));
            case SAVE_GRID ->
                Html.submit(
                        () -> orders.setTitles(
                                by,
                                owner,
                                form.order(),
                                GridRow.sent().stream()
                                        .filter(GridRow::ordered)
                                        .map(GridRow::parse)
                                        .toList(),
                                form.shown()),
                        then,
                        () -> page(owner, asSent(owner, form)));
            // It keeps the hash of what was first shown, so that a colleague's change is still noticed.
            case MORE_ROWS -> ok(page(owner, asSent(owner, form), requireNonNullElse(form.shown(), "")));
            case REMOVE -> Html.submit(() -> orders.remove(by, owner, form.shown()), then, () -> show(owner));
        };
    }

    /** Shows what was understood of a file. Nothing is saved. */
    Response preview(OrderOwner owner, byte[] bytes) {
        return Html.submit(() -> preview(owner, OrderFile.of(bytes, profiles.keys())), () -> show(owner));
    }

    private Response preview(OrderOwner owner, OrderFile file) {
        if (file instanceof OrderFile.Written written) {
            profiles.requireSound(owner, written.text());
            return ok(page(
                    owner,
                    new OrderView(grids.ofText(owner, written.text()).orElse(null), written.text(), true, List.of())));
        }
        TableImport.Imported imported = tables.read(owner, ((OrderFile.Tabular) file).table());
        List<String> notes = new ArrayList<>(imported.notes());
        boolean fits = profiles.daily(owner, owner.saved()).isPresent();
        if (!fits) {
            notes.add("The saved order is for another kind of delivery, and will be replaced.");
        }
        List<GridRow> rows =
                imported.titles().stream().map(title -> GridRow.of(true, title)).toList();
        return ok(page(
                owner, new OrderView(grids.unsaved(owner, fits ? saved(owner) : "", rows), saved(owner), true, notes)));
    }

    /** After a colleague's change, it is into the colleague's text that the titles go. */
    private OrderView asSent(OrderOwner owner, OrderForm form) {
        boolean overtaken = !orders.shown(owner).equals(form.shown())
                && profiles.daily(owner, owner.saved()).isPresent();
        return new OrderView(
                grids.unsaved(owner, overtaken ? saved(owner) : form.order(), GridRow.sent()),
                saved(owner),
                true,
                List.of());
    }

    private TemplateInstance page(OrderOwner owner, OrderView view) {
        return page(owner, view, orders.shown(owner));
    }

    private static TemplateInstance page(OrderOwner owner, OrderView view, String shown) {
        return Templates.order(owner, view, shown, DayOfWeek.values());
    }

    private static String saved(OrderOwner owner) {
        return requireNonNullElse(owner.saved(), "");
    }

    private static Response ok(TemplateInstance page) {
        return Response.ok(page, Html.TYPE).build();
    }
}
