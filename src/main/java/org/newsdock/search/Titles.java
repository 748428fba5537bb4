package org.newsdock.search;

import jakarta.enterprise.context.ApplicationScoped;
import java.time.LocalDate;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jdbi.v3.core.Jdbi;
import org.jspecify.annotations.Nullable;
import org.newsdock.access.Actor;
import org.newsdock.batch.State;
import org.newsdock.check.profile.DateSpan;
import org.newsdock.database.Conditions;
import org.newsdock.web.Urls;

/** The titles that have been delivered, and their editions across batches. A supplier finds only its own. */
@ApplicationScoped
public class Titles {
    private static final String JOINS = " join roundtrip r on r.id = e.roundtrip_id join batch b on b.id = r.batch_id";

    /** From each title to the next along the index, so that its many editions are not read. */
    private static final String ALL = """
            with recursive titles as (
                select min(title) as title from edition
                union all
                select (select min(title) from edition where title > titles.title) from titles where title is not null)
            select titles.title, latest.label, latest.roundtrip_id
            from titles, lateral (select e.label, e.roundtrip_id from edition e %s %s and e.title = titles.title
                                  order by e.day desc limit 1) latest
            order by titles.title""";

    /** An edition stands by its accepted roundtrip, or else by the one that waits, or else by the highest. */
    private static final String EDITIONS = """
            select * from (
                select distinct on (b.id, e.folder) e.title, e.label, e.name, e.day, e.position, e.front, e.pages,
                       r.id as roundtrip_id, r.name as roundtrip, r.state, b.day is null as undated_batch,
                       r.state = 'rejected' and cardinality(r.rejected_titles) > 0 and e.title <> all (r.rejected_titles) as passed,
                       r.purged_at is not null as purged
                from edition e %s %s
                order by b.id, e.folder, r.state = 'accepted' desc, r.state in ('validating', 'in-review') desc, r.number desc) e
            order by day, undated_batch, state = 'accepted' desc, title, position, roundtrip_id desc limit :most""";

    private final Jdbi jdbi;

    Titles(Jdbi jdbi) {
        this.jdbi = jdbi;
    }

    /** {@code title} is as the folders spell it, and {@code roundtripId} that of its latest edition. */
    public record Title(String title, String label, long roundtripId) {
        public String name() {
            return label.isEmpty() ? title : label;
        }

        public String address() {
            return "/titles?name=" + Urls.encode(title);
        }
    }

    /** {@code undatedBatch} tells a mutation or a film from a day's own papers. */
    public record Issue(
            String title,
            String label,
            String name,
            @Nullable LocalDate day,
            int position,
            @Nullable Integer front,
            int pages,
            long roundtripId,
            String roundtrip,
            State state,
            boolean undatedBatch,
            boolean passed,
            boolean purged) {
        public String address() {
            return "/roundtrips/" + roundtripId + "/editions/" + position;
        }
    }

    private static Conditions visible(Actor reader) {
        return new Conditions()
                .and("e.listed and e.title <> ''")
                .ifGiven("b.supplier_id = :supplier", reader.supplierId());
    }

    List<Title> all(Actor reader) {
        Conditions conditions = visible(reader);
        return jdbi.withHandle(handle -> handle.createQuery(ALL.formatted(JOINS, conditions.where()))
                .bindMap(conditions.arguments())
                .mapTo(Title.class)
                .list());
    }

    /** Those of some days, or without {@code dates} those that have none. */
    List<Issue> editions(Actor reader, String title, @Nullable DateSpan dates, int most) {
        Conditions conditions = visible(reader)
                .and("e.title = :title", title)
                .when(dates == null, "e.day is null")
                .ifGiven("e.day >= :from", dates == null ? null : dates.from())
                .ifGiven("e.day <= :to", dates == null ? null : dates.to());
        return jdbi.withHandle(handle -> handle.createQuery(EDITIONS.formatted(JOINS, conditions.where()))
                .bindMap(conditions.arguments())
                .bind("most", most)
                .mapTo(Issue.class)
                .list());
    }

    /** The days on which it has an edition with pages. */
    NavigableSet<LocalDate> days(Actor reader, String title) {
        Conditions conditions = visible(reader).and("e.title = :title and e.day is not null and e.pages > 0", title);
        return jdbi.withHandle(
                handle -> handle.createQuery("select distinct e.day from edition e" + JOINS + conditions.where())
                        .bindMap(conditions.arguments())
                        .mapTo(LocalDate.class)
                        .collect(Collectors.toCollection(TreeSet::new)));
    }
}
