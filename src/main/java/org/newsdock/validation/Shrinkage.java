package org.newsdock.validation;

import com.github.kagkarlsson.scheduler.task.Task;
import com.github.kagkarlsson.scheduler.task.helper.Tasks;
import com.github.kagkarlsson.scheduler.task.schedule.FixedDelay;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jdbi.v3.core.Jdbi;
import org.newsdock.access.Actor;
import org.newsdock.batch.AcceptanceWanted;
import org.newsdock.batch.Decision;
import org.newsdock.batch.Obstacle;
import org.newsdock.batch.Roundtrip;
import org.newsdock.batch.Roundtrips;
import org.newsdock.batch.StateChanged;
import org.newsdock.check.model.Edition;
import org.newsdock.check.model.Finding;
import org.newsdock.check.model.PageKind;
import org.newsdock.check.profile.Profile;
import org.newsdock.database.Transactions;
import org.newsdock.io.DeliveryPath;
import org.newsdock.jobs.Jobs;
import org.newsdock.profiles.ServerProfiles;
import org.newsdock.results.FindingStore;
import org.newsdock.results.PageLocator;
import org.newsdock.results.StoredContents;
import org.newsdock.results.StoredEdition;

/**
 * {@code roundtrip.shrunk}: part of a batch must never be accepted as the whole. What a rejected RT2 had lost is still
 * missed in RT3, so every lower roundtrip counts, in any state, back to one that was accepted. Only their registered
 * names are read, or the contents that their METS files gave, so it does not matter whether they are damaged or purged.
 */
@ApplicationScoped
class Shrinkage implements Obstacle.Source, Jobs.Source {
    /** Changes whenever a comparison of the roundtrip {@code r} could come out otherwise. */
    private static final String LOWER = """
            (select coalesce(string_agg(concat_ws(' ', l.id, l.files, extract(epoch from l.active_at),
                    l.completed_at is null, l.decision), ', ' order by l.number), '')
             from roundtrip l where l.batch_id = r.batch_id and l.number < r.number)""";

    private static final FixedDelay WHILE_RECEIVING = FixedDelay.ofSeconds(3);

    private final Jdbi jdbi;
    private final Roundtrips roundtrips;
    private final StoredContents contents;
    private final FindingStore findings;
    private final StoredDeliveries deliveries;
    private final ServerProfiles profiles;

    Shrinkage(
            Jdbi jdbi,
            Roundtrips roundtrips,
            StoredContents contents,
            FindingStore findings,
            StoredDeliveries deliveries,
            ServerProfiles profiles) {
        this.jdbi = jdbi;
        this.roundtrips = roundtrips;
        this.contents = contents;
        this.findings = findings;
        this.deliveries = deliveries;
        this.profiles = profiles;
    }

    /** The batch is locked. */
    void compare(Roundtrip roundtrip) {
        Roundtrip.flush();
        List<Roundtrip> larger = lowerWithOtherFiles(roundtrip);
        findings.replaceCode(
                roundtrip,
                LostContent.CODE,
                larger.isEmpty() ? List.of() : lost(roundtrip, larger),
                PageLocator.ofEditions(contents.editions(roundtrip)));
        roundtrip.comparedWith = standing(roundtrip);
    }

    void beforeAcceptance(@Observes AcceptanceWanted wanted) {
        compare(wanted.roundtrip());
    }

    /** A roundtrip that comes late, or a reopening, is followed at once. */
    void follow(@Observes StateChanged change) {
        for (Roundtrip roundtrip : change.roundtrip().batch.roundtrips()) {
            if (roundtrip.isInReview() && isBehind(roundtrip)) {
                compare(roundtrip);
            }
        }
    }

    /** A lower roundtrip that is receiving is followed by a job, since a comparison for each file would cost too much. */
    @Override
    public List<Task<?>> tasks() {
        return List.of(Tasks.recurring("shrinkage", WHILE_RECEIVING).execute((job, context) -> catchUp()));
    }

    private void catchUp() {
        List<Long> behind = jdbi.withHandle(handle -> handle.createQuery(
                        "select id from roundtrip r where state = 'in-review' and compared_with <> " + LOWER)
                .mapTo(long.class)
                .list());
        for (long id : behind) {
            Transactions.run(() -> Optional.of(roundtrips.lock(Actor.NEWSDOCK, id))
                    .filter(Roundtrip::isInReview)
                    .ifPresent(this::compare));
        }
    }

    @Override
    public Optional<Obstacle> in(Roundtrip inReview) {
        if (inReview.comparedWith == null || !isBehind(inReview)) {
            return Optional.empty();
        }
        return lowerWithOtherFiles(inReview).stream()
                .findFirst()
                .map(lower -> new Obstacle(
                        Obstacle.Kind.NOT_COMPARED,
                        "RT" + lower.number + " has files that this one lacks, and the two are about to be compared."));
    }

    private boolean isBehind(Roundtrip roundtrip) {
        return !standing(roundtrip).equals(roundtrip.comparedWith);
    }

    private String standing(Roundtrip roundtrip) {
        return jdbi.withHandle(handle -> handle.createQuery("select " + LOWER + " from roundtrip r where id = :id")
                .bind("id", roundtrip.id)
                .mapTo(String.class)
                .one());
    }

    /** The nearest first. */
    private List<Roundtrip> lowerWithOtherFiles(Roundtrip roundtrip) {
        List<Roundtrip> found = new ArrayList<>();
        for (Roundtrip lower : Roundtrip.<Roundtrip>list(
                "batch.id = :batch and number < :number order by number desc",
                Map.of("batch", roundtrip.batch.id, "number", roundtrip.number))) {
            if (hasOtherFiles(lower, roundtrip)) {
                found.add(lower);
            }
            if (lower.decision == Decision.ACCEPT) {
                break;
            }
        }
        return found;
    }

    /** A METS can drop a page and keep its own name, so there the bytes count too. */
    private boolean hasOtherFiles(Roundtrip lower, Roundtrip higher) {
        return jdbi.withHandle(handle -> handle.createQuery("""
                        select exists (select path, case when :bytes then sha256 end from file where roundtrip_id = :lower
                                       except select path, case when :bytes then sha256 end from file where roundtrip_id = :higher)""")
                .bind("bytes", describedBy(higher).isPresent())
                .bind("lower", lower.id)
                .bind("higher", higher.id)
                .mapTo(boolean.class)
                .one());
    }

    private List<Finding> lost(Roundtrip roundtrip, List<Roundtrip> larger) {
        Set<String> folders = new HashSet<>();
        jdbi.useHandle(handle -> handle.createQuery("select path from file where roundtrip_id = :roundtrip")
                .bind("roundtrip", roundtrip.id)
                .mapTo(String.class)
                .forEach(path ->
                        DeliveryPath.foldersOf(roundtrip.inPayload(path)).forEach(folders::add)));
        List<String> keys = jdbi.withHandle(handle -> handle.createQuery(
                        "select key from page where roundtrip_id = :roundtrip and kind <> :missing")
                .bind("roundtrip", roundtrip.id)
                .bind("missing", PageKind.MISSING)
                .mapTo(String.class)
                .list());
        LostContent lostContent = new LostContent(roundtrip.payload, new HashSet<>(keys), folders);
        Optional<Profile> byMets = describedBy(roundtrip);
        for (Roundtrip lower : larger) {
            if (byMets.isPresent()) {
                sinceDescribed(lower, byMets.get(), contents.editions(roundtrip), lostContent);
            } else {
                // A name counts if it was sound by the profile of its day, or is so by this one's.
                Stream.of(lower.profile, roundtrip.profile)
                        .distinct()
                        .flatMap(name -> profiles.current().named(name).stream())
                        .filter(profile -> profile.mets() == null)
                        .forEach(profile -> lostContent.since(lower.number, deliveries.survey(lower, profile)));
            }
        }
        return lostContent.findings();
    }

    private Optional<Profile> describedBy(Roundtrip roundtrip) {
        return profiles.current().named(roundtrip.profile).filter(profile -> profile.mets() != null);
    }

    /** The METS files of a roundtrip that is not checked yet are read for this. */
    private void sinceDescribed(Roundtrip lower, Profile profile, List<StoredEdition> higher, LostContent lostContent) {
        List<Edition> stored = contents.described(lower);
        if (stored.isEmpty()) {
            lostContent.since(
                    lower.number, deliveries.survey(lower, profile).editions(file -> 0), path -> path, higher);
        } else {
            lostContent.since(lower.number, stored, lower::inPayload, higher);
        }
    }
}
