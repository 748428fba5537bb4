package org.newsdock.orders;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import java.time.DayOfWeek;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.newsdock.access.Actor;
import org.newsdock.access.AuditEvent;
import org.newsdock.access.Supplier;
import org.newsdock.batch.Batch;
import org.newsdock.batch.Batches;
import org.newsdock.batch.Roundtrip;
import org.newsdock.check.profile.Order;
import org.newsdock.check.profile.Profile;
import org.newsdock.check.yaml.OrderReader;
import org.newsdock.check.yaml.OrderText;
import org.newsdock.check.yaml.OrderWriter;
import org.newsdock.database.Transactions;
import org.newsdock.io.RefusedException;
import org.newsdock.web.Shown;

/** What the library expects of a supplier. A batch's own order takes the place of its supplier's standing one. */
@ApplicationScoped
public class Orders {
    private final OrderProfiles profiles;
    private final TableImport tables;
    private final TitleDetails details;
    private final Batches batches;
    private final Event<AuditEvent> audit;
    private final Event<ExcusesChanged> excusesChanged;

    Orders(
            OrderProfiles profiles,
            TableImport tables,
            TitleDetails details,
            Batches batches,
            Event<AuditEvent> audit,
            Event<ExcusesChanged> excusesChanged) {
        this.profiles = profiles;
        this.tables = tables;
        this.details = details;
        this.batches = batches;
        this.audit = audit;
        this.excusesChanged = excusesChanged;
    }

    /** From YAML or JSON. */
    public void setStanding(Actor by, long supplierId, String text) {
        Transactions.runJoined(() -> store(by, new OrderOwner(Supplier.lock(supplierId), null), text));
    }

    /** From YAML or JSON. {@code shown} is what a form showed. */
    void setText(Actor by, OrderOwner owner, String text, @Nullable String shown) {
        Transactions.run(() -> store(by, lock(by, owner, shown), text));
    }

    /** Replaces the whole order. Returns a sentence for each thing in a table that was passed over. */
    List<String> setFile(Actor by, OrderOwner owner, byte[] bytes) {
        OrderFile file = OrderFile.of(bytes, profiles.keys());
        if (file instanceof OrderFile.Written written) {
            setText(by, owner, written.text(), null);
            return List.of();
        }
        List<String> notes = Transactions.call(() -> {
            OrderOwner locked = owner.lock(by);
            TableImport.Imported imported = tables.read(locked, ((OrderFile.Tabular) file).table());
            store(by, locked, "", imported.titles());
            return imported.notes();
        });
        excusesChanged.fire(new ExcusesChanged());
        return notes;
    }

    /** Puts the titles into the text {@code base}, whose other keys and comments stay. */
    void setTitles(Actor by, OrderOwner owner, String base, List<OrderedTitle> titles, @Nullable String shown) {
        Transactions.run(() -> store(by, lock(by, owner, shown), OrderText.tidy(base), titles));
        excusesChanged.fire(new ExcusesChanged());
    }

    void remove(Actor by, OrderOwner owner, @Nullable String shown) {
        Transactions.run(() -> give(by, lock(by, owner, shown), null));
    }

    /** A hash of all that the order's page can change. */
    String shown(OrderOwner owner) {
        return Shown.of(owner.saved(), owner.isStanding() ? details.of(owner.supplier()) : null);
    }

    /** Makes a batch before its first roundtrip, so that it can have its order in time. */
    public long expect(Supplier supplier, String name) {
        if (Roundtrip.count("batch.supplier.id = :id and batch.name = :name", Map.of("id", supplier.id, "name", name))
                == 0) {
            profiles.requireBatchName(supplier, name);
        }
        return batches.findOrCreate(supplier.id, name);
    }

    /** The weekdays on which each title of a supplier's standing order is due. */
    public Map<String, Set<DayOfWeek>> standingTitles(Supplier supplier) {
        return profiles.daily(new OrderOwner(supplier, null), supplier.standingOrder)
                .map(OrderProfiles.DailyOrder::titles)
                .orElse(Map.of());
    }

    public static Order parse(@Nullable String text, Profile profile) {
        return text == null ? Order.NONE : OrderReader.parse(text.getBytes(UTF_8), "order", profile);
    }

    private OrderOwner lock(Actor by, OrderOwner owner, @Nullable String shown) {
        OrderOwner locked = owner.lock(by);
        Shown.require(shown, shown(locked));
        return locked;
    }

    private void store(Actor by, OrderOwner locked, String base, List<OrderedTitle> titles) {
        OrderProfiles.DailyOrder before = profiles.daily(locked, base)
                .orElseThrow(() -> RefusedException.invalid("This order is not for daily papers. Change it as YAML."));
        if (titles.isEmpty()) {
            throw RefusedException.invalid("No title is ordered, so nothing was changed. To have no order, remove it.");
        }
        Function<String, Optional<String>> faults = profiles.titleFaults(locked);
        Map<String, Set<DayOfWeek>> weekdays = new LinkedHashMap<>();
        for (OrderedTitle title : titles) {
            faults.apply(title.title()).ifPresent(fault -> {
                throw RefusedException.invalid(fault);
            });
            if (weekdays.put(title.title(), title.weekdays()) != null) {
                throw RefusedException.invalid("Two rows have the title \"" + title.title() + "\".");
            }
            TitleDetails.requireSound(title);
        }
        // Any change to the text has the roundtrips in review checked again.
        store(
                by,
                locked,
                weekdays.equals(before.titles()) ? base : OrderWriter.withTitles(base, before.key(), weekdays));
        if (locked.isStanding()) {
            details.save(by, locked.supplier(), titles);
        }
    }

    private void store(Actor by, OrderOwner locked, String text) {
        Batch batch = locked.batch();
        if (batch != null && batch.roundtrips().isEmpty()) {
            profiles.requireBatchName(batch.supplier, batch.name);
        }
        String tidy = OrderText.tidy(text);
        profiles.requireSound(locked, tidy);
        give(by, locked, tidy);
    }

    private void give(Actor by, OrderOwner locked, @Nullable String text) {
        locked.give(text);
        audit.fire(new AuditEvent(
                by.name(),
                "order-changed",
                locked.name(),
                requireNonNullElse(text, "").strip()));
    }
}
