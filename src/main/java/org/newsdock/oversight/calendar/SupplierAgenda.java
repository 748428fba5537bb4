package org.newsdock.oversight.calendar;

import static java.util.Objects.requireNonNull;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Named;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jdbi.v3.core.Jdbi;
import org.newsdock.access.Caller;
import org.newsdock.access.Supplier;
import org.newsdock.batch.Batch;
import org.newsdock.batch.Roundtrip;
import org.newsdock.batch.State;
import org.newsdock.check.profile.DailyPapers;
import org.newsdock.check.profile.DeliveryNames;
import org.newsdock.check.profile.Profile;
import org.newsdock.profiles.ServerProfiles;

/** What a supplier must do next, for the top of its front page. */
@Named
@ApplicationScoped
public class SupplierAgenda {
    private static final int MOST_SHOWN = 7;
    private static final int MOST_TITLES = 8;

    /** The highest complete roundtrip of each batch, where it is rejected and no other holds or waits. */
    private static final String REJECTED = """
            select r.id, r.name, r.batch_id, r.decided_at, coalesce(r.reason, '') as reason, r.rejected_titles as titles,
                count(*) over () as total
            from roundtrip r join batch b on b.id = r.batch_id
            where r.state = 'rejected' and b.supplier_id = :supplier and not exists (
                select from roundtrip o where o.batch_id = r.batch_id
                    and (o.number > r.number and o.state <> 'receiving' or o.state in ('accepted', 'in-review', 'validating')))
            order by r.decided_at desc, r.id desc limit :most""";

    private final Jdbi jdbi;
    private final Calendar calendar;
    private final ServerProfiles profiles;
    private final Caller caller;
    private final Clock clock;

    SupplierAgenda(Jdbi jdbi, Calendar calendar, ServerProfiles profiles, Caller caller, Clock clock) {
        this.jdbi = jdbi;
        this.calendar = calendar;
        this.profiles = profiles;
        this.caller = caller;
        this.clock = clock;
    }

    public record Rejection(
            long id, String name, long batchId, Instant decidedAt, String reason, List<String> titles, int total) {}

    /** {@code next} is the name of the roundtrip to send, or empty if none can be told. */
    public record Correction(Rejection rejected, String next) {}

    /** {@code titles} are the first of those that are awaited, and {@code moreTitles} counts the others. */
    public record DueDay(
            LocalDate day, Instant deadline, boolean overdue, List<String> titles, int moreTitles, String next) {}

    /** The newest of each kind, and how many more there are. */
    public record Agenda(List<Correction> corrections, int moreCorrections, List<DueDay> days, int moreDays) {}

    /** That of the supplier who is signed in. */
    public Agenda own() {
        Supplier supplier = Supplier.get(requireNonNull(caller.actor().supplierId()));
        List<Rejection> rejected = jdbi.withHandle(handle -> handle.createQuery(REJECTED)
                .bind("supplier", supplier.id)
                .bind("most", MOST_SHOWN)
                .mapTo(Rejection.class)
                .list());
        List<Calendar.Overdue> owed = calendar.owed(supplier);
        return new Agenda(
                rejected.stream()
                        .map(each -> new Correction(
                                each,
                                next(Batch.seenBy(caller.actor(), each.batchId())
                                        .roundtrips())))
                        .toList(),
                rejected.isEmpty() ? 0 : rejected.get(0).total() - rejected.size(),
                owed.stream()
                        .limit(MOST_SHOWN)
                        .map(day -> dueDay(supplier, day))
                        .toList(),
                Math.max(0, owed.size() - MOST_SHOWN));
    }

    private DueDay dueDay(Supplier supplier, Calendar.Overdue owed) {
        List<Roundtrip> sent = Roundtrip.list(
                "batch.supplier.id = :supplier and batch.day = :day order by number",
                Map.of("supplier", supplier.id, "day", owed.day()));
        return new DueDay(
                owed.day(),
                owed.deadline(),
                !owed.deadline().isAfter(clock.instant()),
                owed.titles().stream().limit(MOST_TITLES).toList(),
                Math.max(0, owed.titles().size() - MOST_TITLES),
                sent.isEmpty()
                        ? dailyProfile(supplier)
                                .flatMap(profile -> DailyPapers.firstName(profile, owed.day()))
                                .orElse("")
                        : next(sent));
    }

    /** One that has begun to arrive is still the next. */
    private String next(List<Roundtrip> rising) {
        Roundtrip highest = rising.get(rising.size() - 1);
        return highest.state == State.RECEIVING
                ? highest.name
                : profiles.current()
                        .named(highest.nextProfile())
                        .flatMap(profile -> DeliveryNames.after(profile, highest.name))
                        .orElse("");
    }

    /** Where names choose the profile, the supplier's latest day tells it. Before that, it is the first daily one. */
    private Optional<Profile> dailyProfile(Supplier supplier) {
        Optional<String> named = Optional.ofNullable(supplier.profile)
                .or(() -> jdbi.withHandle(handle -> handle.createQuery("""
                                select r.profile from batch b join roundtrip r on r.batch_id = b.id
                                where b.supplier_id = :supplier and b.day is not null order by b.day desc limit 1""")
                        .bind("supplier", supplier.id)
                        .mapTo(String.class)
                        .findOne()));
        return profiles.current().all().stream()
                .filter(profile -> named.map(profile.name()::equals).orElseGet(() -> DailyPapers.isDaily(profile)))
                .findFirst();
    }
}
