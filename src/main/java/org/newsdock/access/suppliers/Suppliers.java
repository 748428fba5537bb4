package org.newsdock.access.suppliers;

import static java.util.Objects.requireNonNullElse;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import java.time.Clock;
import java.time.LocalTime;
import org.jdbi.v3.core.Jdbi;
import org.jspecify.annotations.Nullable;
import org.newsdock.access.Actor;
import org.newsdock.access.AuditEvent;
import org.newsdock.access.Supplier;
import org.newsdock.database.Transactions;
import org.newsdock.io.RefusedException;
import org.newsdock.profiles.ServerProfiles;
import org.newsdock.web.Input;
import org.newsdock.web.Shown;

@ApplicationScoped
public class Suppliers {
    private final ServerProfiles profiles;
    private final Event<AuditEvent> audit;
    private final Jdbi jdbi;
    private final Clock clock;

    Suppliers(ServerProfiles profiles, Event<AuditEvent> audit, Jdbi jdbi, Clock clock) {
        this.jdbi = jdbi;
        this.profiles = profiles;
        this.audit = audit;
        this.clock = clock;
    }

    /** What can be set for a supplier. A null leaves a setting as it is, and an empty text clears it. */
    public record Settings(
            @Nullable String profile,
            @Nullable Boolean correctionsOnly,
            @Nullable Integer deadlineDays,
            @Nullable String deadlineTime,
            @Nullable Boolean autoAccept,
            @Nullable Integer reviewPercent) {
        public static final Settings NONE = withProfile(null);

        static Settings withProfile(@Nullable String profile) {
            return new Settings(profile, null, null, null, null, null);
        }
    }

    public Supplier create(Actor by, @Nullable String name, Settings settings) {
        return Transactions.callJoined(() -> {
            Supplier supplier = new Supplier(Input.firm("name", name), clock.instant());
            requireFree(supplier.name);
            apply(settings, supplier);
            applyPolicy(by, settings, supplier);
            supplier.persistAndFlush();
            audit.fire(new AuditEvent(by.name(), "supplier-created", supplier.name, describe(supplier)));
            return supplier;
        });
    }

    /** The name of a supplier's drop folder. */
    public static String folderOf(String supplier) {
        return supplier.replace('/', '-');
    }

    /** Two suppliers with one drop folder would get each other's deliveries. */
    private void requireFree(String name) {
        jdbi.useHandle(handle -> handle.execute("select pg_advisory_xact_lock(hashtext('new supplier'))"));
        Supplier.named(name)
                .or(() -> Supplier.all().stream()
                        .filter(other -> folderOf(other.name).equalsIgnoreCase(folderOf(name)))
                        .findFirst())
                .ifPresent(other -> {
                    throw RefusedException.conflict("There is a supplier named '" + other.name + "' already.");
                });
    }

    public Supplier change(Actor by, long id, Settings settings, @Nullable String shown) {
        return Transactions.callJoined(() -> {
            Supplier supplier = Supplier.lock(id);
            Shown.require(shown, supplier.shown());
            apply(settings, supplier);
            applyPolicy(by, settings, supplier);
            audit.fire(new AuditEvent(by.name(), "supplier-changed", supplier.name, describe(supplier)));
            return supplier;
        });
    }

    private void apply(Settings settings, Supplier supplier) {
        supplier.correctionsOnly = requireNonNullElse(settings.correctionsOnly(), supplier.correctionsOnly);
        supplier.deadlineDays = requireNonNullElse(settings.deadlineDays(), supplier.deadlineDays);
        String time = requireNonNullElse(settings.deadlineTime(), supplier.deadlineTime.toString());
        if (supplier.deadlineDays < 0 || supplier.deadlineDays > 365 || !time.matches("([01]\\d|2[0-3]):[0-5]\\d")) {
            throw RefusedException.invalid(
                    "'deadlineDays' must be from 0 to 365, and 'deadlineTime' a time such as 06:30.");
        }
        supplier.deadlineTime = LocalTime.parse(time);
        if (settings.profile() != null) {
            String profile = Input.optional("profile", settings.profile());
            supplier.profile = profile == null ? null : profiles.named(profile).name();
        }
    }

    /** A policy decides, which an administrator never does. */
    private static void applyPolicy(Actor by, Settings settings, Supplier supplier) {
        boolean autoAccept = requireNonNullElse(settings.autoAccept(), supplier.autoAccept);
        int percent = requireNonNullElse(settings.reviewPercent(), supplier.reviewPercent);
        if (!by.isManager() && (autoAccept != supplier.autoAccept || percent != supplier.reviewPercent)) {
            throw RefusedException.notAllowed("Only a manager may set the policy for acceptance.");
        }
        if (percent < 0 || percent > 100) {
            throw RefusedException.invalid("'reviewPercent' must be from 0 to 100.");
        }
        supplier.autoAccept = autoAccept;
        supplier.reviewPercent = percent;
    }

    private static String describe(Supplier supplier) {
        return "profile " + requireNonNullElse(supplier.profile, "by name")
                + (supplier.correctionsOnly ? ", corrections only" : "") + ", due at " + supplier.deadlineTime
                + " on day +" + supplier.deadlineDays
                + (supplier.autoAccept ? ", accepted by policy but for " + supplier.reviewPercent + "%" : "");
    }
}
