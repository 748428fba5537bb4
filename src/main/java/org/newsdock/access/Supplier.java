package org.newsdock.access;

import static java.util.Objects.requireNonNullElse;

import jakarta.persistence.Entity;
import java.time.Instant;
import java.time.LocalTime;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.newsdock.database.StoredEntity;
import org.newsdock.io.RefusedException;
import org.newsdock.io.Text;
import org.newsdock.web.Shown;

@Entity
public class Supplier extends StoredEntity {
    public String name;

    /** Without one, each delivery's name chooses its profile. */
    public @Nullable String profile;

    public @Nullable String standingOrder;
    /** Its later roundtrips hold only the corrected files, unless one says otherwise. */
    public boolean correctionsOnly;

    /** A day's papers are due this many days after it, at this time in the library's zone. */
    public int deadlineDays = 1;

    public LocalTime deadlineTime = LocalTime.NOON;
    /** Its clean roundtrips are accepted by policy, but for {@link #reviewPercent} of them. */
    public boolean autoAccept;

    public int reviewPercent = 10;

    public Instant createdAt;

    protected Supplier() {}

    public Supplier(String name, Instant createdAt) {
        this.name = name;
        this.createdAt = createdAt;
    }

    public static Supplier get(long id) {
        return Supplier.<Supplier>findByIdOptional(id).orElseThrow(() -> RefusedException.notFound("supplier"));
    }

    /** For a change: the supplier as of now, which nobody else can change until the transaction ends. */
    public static Supplier lock(long id) {
        update("name = name where id = :id", Map.of("id", id));
        return get(id);
    }

    /** What the form for a supplier's settings shows. */
    public String shown() {
        return Shown.of(profile, correctionsOnly, deadlineDays, deadlineTime, autoAccept, reviewPercent);
    }

    public static Optional<Supplier> named(String name) {
        return Supplier.<Supplier>find(Names.LOOK_UP, Names.argument(name)).firstResultOptional();
    }

    /** What a filter asks for, as the supplier spells it. A name that is nobody's stays, and matches nothing. */
    public static String spelling(@Nullable String typed) {
        String name = Text.trim(requireNonNullElse(typed, ""));
        return name.isEmpty() ? "" : named(name).map(supplier -> supplier.name).orElse(name);
    }

    public static List<Supplier> all() {
        return list("order by fold(name)");
    }
}
