package org.newsdock.oversight.history;

import com.fasterxml.jackson.annotation.JsonIgnore;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jdbi.v3.core.Jdbi;
import org.jspecify.annotations.Nullable;
import org.newsdock.access.Supplier;
import org.newsdock.batch.RoundtripEvent;
import org.newsdock.batch.State;
import org.newsdock.database.Conditions;
import org.newsdock.io.Text;
import org.newsdock.web.Input;
import org.newsdock.web.Urls;

/** Reads batches with their roundtrips and events, newest first. */
@ApplicationScoped
public class History {
    /** A batch stands as the roundtrip that waits for the library, or else the accepted one, or else its latest. */
    private static final String STATE = """
            (select state from roundtrip where batch_id = b.id
             order by state in ('validating', 'in-review', 'failed') desc, state = 'accepted' desc,
                state = 'superseded', number desc limit 1)""";

    private final Jdbi jdbi;
    private final Clock clock;

    History(Jdbi jdbi, Clock clock) {
        this.jdbi = jdbi;
        this.clock = clock;
    }

    public record Filter(
            String supplier,
            String title,
            Period period,
            @Nullable State state) {
        static Filter of(RoutingContext context) {
            return new Filter(
                    Supplier.spelling(context.request().getParam("supplier")),
                    Text.trim(context.request().getParam("title", "")),
                    Period.of(context),
                    Input.optionalChoice("state", State.class, context.request().getParam("state")));
        }

        public String query() {
            return "supplier=" + Urls.encode(supplier) + "&title=" + Urls.encode(title) + "&state="
                    + (state == null ? "" : state.label()) + "&" + period.query();
        }
    }

    public record Entry(long id, String name, String supplier, State state, List<Timeline> roundtrips) {}

    public record Timeline(long id, String name, int roundtrip, State state, int pages, List<Step> steps) {}

    /** {@code seconds} have passed since the change of state before. A repair has none. */
    public record Step(
            RoundtripEvent.Kind kind,
            State state,
            Instant at,
            String actor,
            String reason,
            boolean withdrawn,
            @JsonIgnore boolean typed,
            @Nullable Long seconds) {
        public @Nullable Duration took() {
            return seconds == null ? null : Duration.ofSeconds(seconds);
        }
    }

    private record BatchRow(long id, String name, String supplier, State state) {}

    private record RoundtripRow(long batchId, long id, String name, int number, State state, int pages) {}

    private record StepRow(
            long roundtripId,
            RoundtripEvent.Kind kind,
            State state,
            Instant at,
            String actor,
            String reason,
            boolean withdrawn,
            boolean restores,
            @Nullable Long seconds) {}

    List<Entry> read(Filter filter, @Nullable Long after, int limit) {
        Conditions conditions = new Conditions()
                .ifFilledIn("s.name = :supplier", filter.supplier())
                .ifGiven(STATE + " = :state", filter.state())
                .ifFilledIn("""
                        exists (select from roundtrip r join edition e on e.roundtrip_id = r.id where r.batch_id = b.id
                            and (strpos(fold(e.title), fold(:title)) > 0
                                or strpos(fold(e.label), fold(:title)) > 0))""", filter.title())
                .ifGiven("b.id < :after", after);
        String query = "select b.id, b.name, s.name as supplier, " + STATE
                + " as state from batch b join supplier s on s.id = b.supplier_id" + conditions.where() + """
                and exists (select from roundtrip where batch_id = b.id and created_at >= :start and created_at < :end)
                order by b.id desc limit :limit""";
        List<BatchRow> batches = jdbi.withHandle(handle -> handle.createQuery(query)
                .bindMap(conditions.arguments())
                .bind("start", filter.period().start(clock.getZone()))
                .bind("end", filter.period().end(clock.getZone()))
                .bind("limit", limit)
                .mapTo(BatchRow.class)
                .list());
        Map<Long, List<Timeline>> timelines =
                timelines(batches.stream().map(BatchRow::id).toList());
        return batches.stream()
                .map(row -> new Entry(
                        row.id(), row.name(), row.supplier(), row.state(), timelines.getOrDefault(row.id(), List.of())))
                .toList();
    }

    /** By batch. */
    private Map<Long, List<Timeline>> timelines(List<Long> batches) {
        Map<Long, List<Step>> steps = steps(batches);
        Map<Long, List<Timeline>> timelines = new HashMap<>();
        jdbi.useHandle(handle -> handle.createQuery("""
                        select batch_id, id, name, number, state, pages from roundtrip
                        where batch_id = any(:batches::bigint[]) order by number""")
                .bind("batches", batches)
                .mapTo(RoundtripRow.class)
                .forEach(row -> timelines
                        .computeIfAbsent(row.batchId(), id -> new ArrayList<>())
                        .add(new Timeline(
                                row.id(),
                                row.name(),
                                row.number(),
                                row.state(),
                                row.pages(),
                                steps.getOrDefault(row.id(), List.of())))));
        return timelines;
    }

    /** By roundtrip. */
    private Map<Long, List<Step>> steps(List<Long> batches) {
        Map<Long, List<Step>> steps = new HashMap<>();
        jdbi.useHandle(handle -> handle.createQuery("""
                        select e.roundtrip_id, e.kind, e.state, e.at, e.actor, e.reason, e.withdrawn, e.restores,
                            case when e.kind = 'state' then
                                extract(epoch from e.at - lag(e.at) over (partition by r.id, e.kind order by e.id))::bigint
                            end as seconds
                        from roundtrip r join event e on e.roundtrip_id = r.id
                        where r.batch_id = any(:batches::bigint[]) order by e.id""")
                .bind("batches", batches)
                .mapTo(StepRow.class)
                .forEach(row -> steps.computeIfAbsent(row.roundtripId(), id -> new ArrayList<>())
                        .add(new Step(
                                row.kind(),
                                row.state(),
                                row.at(),
                                row.actor(),
                                row.reason(),
                                row.withdrawn(),
                                RoundtripEvent.isTyped(row.kind(), row.state(), row.restores(), row.actor()),
                                row.seconds()))));
        return steps;
    }
}
