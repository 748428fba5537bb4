package org.newsdock.validation;

import com.github.kagkarlsson.scheduler.task.Task;
import com.github.kagkarlsson.scheduler.task.helper.OneTimeTask;
import com.github.kagkarlsson.scheduler.task.helper.Tasks;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jdbi.v3.core.Jdbi;
import org.newsdock.access.Actor;
import org.newsdock.batch.Roundtrip;
import org.newsdock.batch.Roundtrips;
import org.newsdock.batch.State;
import org.newsdock.batch.StateChanged;
import org.newsdock.check.model.Finding;
import org.newsdock.check.model.FindingCode;
import org.newsdock.check.model.Severity;
import org.newsdock.check.profile.DailyPapers;
import org.newsdock.database.Conditions;
import org.newsdock.database.Transactions;
import org.newsdock.jobs.Jobs;
import org.newsdock.profiles.ServerProfiles;
import org.newsdock.results.FindingStore;
import org.newsdock.results.PageLocator;
import org.newsdock.results.StoredContents;

/** {@code roundtrip.duplicate}: an edition is accepted already in another batch, from any supplier. */
@ApplicationScoped
class DuplicateEditions implements Jobs.Source {
    private static final FindingCode CODE = FindingCode.ROUNDTRIP_DUPLICATE;
    /** A daily paper's edition is told by its batch's day, and a layout with no editions holds them all. */
    private static final String SAME_DAY = "b.day = :day and (e.name = own.name or '' in (e.name, own.name))";

    private static final String TWINS = """
            select own.folder, own.title, r.id as roundtrip, r.name, b.supplier_id as supplier
            from edition own join edition e on e.title = own.title
            join roundtrip r on r.id = e.roundtrip_id join batch b on b.id = r.batch_id""";

    record Twin(String folder, String title, long roundtrip, String name, long supplier) {}

    private final Jdbi jdbi;
    private final Jobs jobs;
    private final Roundtrips roundtrips;
    private final ServerProfiles profiles;
    private final StoredContents contents;
    private final FindingStore findings;
    private final OneTimeTask<Void> task;

    DuplicateEditions(
            Jdbi jdbi,
            Jobs jobs,
            Roundtrips roundtrips,
            ServerProfiles profiles,
            StoredContents contents,
            FindingStore findings) {
        this.jdbi = jdbi;
        this.jobs = jobs;
        this.roundtrips = roundtrips;
        this.profiles = profiles;
        this.contents = contents;
        this.findings = findings;
        task = Tasks.oneTime("duplicates").execute((job, context) -> warnOthers(Jobs.roundtripOf(job)));
    }

    @Override
    public List<Task<?>> tasks() {
        return List.of(task);
    }

    void review(Roundtrip roundtrip) {
        Map<String, Finding> found = new LinkedHashMap<>();
        for (Twin twin : twins(roundtrip, State.ACCEPTED)) {
            String where = twin.supplier() == roundtrip.batch.supplier.id ? twin.name() : "another batch";
            found.putIfAbsent(
                    twin.folder(),
                    new Finding(
                            CODE,
                            Severity.WARNING,
                            twin.folder(),
                            "not-accepted-before",
                            "This edition of " + twin.title() + " is already accepted in " + where + ".",
                            List.of()));
        }
        findings.replaceCode(
                roundtrip, CODE, List.copyOf(found.values()), PageLocator.ofEditions(contents.editions(roundtrip)));
    }

    /** In a job, since two acceptances that each locked the other's batch could deadlock. */
    void follow(@Observes StateChanged change) {
        long id = change.roundtrip().id;
        if (change.state() == State.ACCEPTED) {
            jobs.queue(Jobs.Lane.GENERAL, task.instance(Long.toString(id)));
        } else if (change.isWithdrawal()) {
            review(change.roundtrip());
            jobs.queue(Jobs.Lane.GENERAL, task.instance(id + "/withdrawn"));
        }
    }

    private void warnOthers(long accepted) {
        Transactions.call(() -> twins(Roundtrip.get(accepted), State.IN_REVIEW)).stream()
                .map(Twin::roundtrip)
                .distinct()
                .forEach(id -> Transactions.run(() -> Optional.of(roundtrips.lock(Actor.NEWSDOCK, id))
                        .filter(Roundtrip::isInReview)
                        .ifPresent(this::review)));
    }

    private List<Twin> twins(Roundtrip roundtrip, State state) {
        LocalDate day = roundtrip.batch.day;
        if (day == null
                && profiles.current()
                        .named(roundtrip.profile)
                        .map(DailyPapers::isDaily)
                        .orElse(true)) {
            return List.of();
        }
        Conditions conditions = new Conditions()
                .and("own.roundtrip_id = :roundtrip", roundtrip.id)
                .and("r.state = :state", state)
                .and("b.id <> :batch", roundtrip.batch.id)
                .and("own.listed and own.sound_name and e.listed and e.sound_name and e.pages > 0")
                .ifGiven(SAME_DAY, day)
                .when(day == null, "b.day is null and e.name = own.name");
        return jdbi.withHandle(handle -> handle.createQuery(TWINS + conditions.where() + "order by own.position, r.id")
                .bindMap(conditions.arguments())
                .mapTo(Twin.class)
                .list());
    }
}
