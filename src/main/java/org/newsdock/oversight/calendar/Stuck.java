package org.newsdock.oversight.calendar;

import com.fasterxml.jackson.annotation.JsonProperty;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.newsdock.batch.Roundtrip;
import org.newsdock.batch.State;
import org.newsdock.database.Sql;

/** Roundtrips that nothing will move unless somebody acts. */
@ApplicationScoped
public class Stuck {
    private final Sql sql;

    Stuck(Sql sql) {
        this.sql = sql;
    }

    public record Waiting(
            long id, String name, int roundtrip, String supplier, State state, Instant since, String reason) {
        @JsonProperty
        public long ageDays() {
            return Duration.between(since, Instant.now()).toDays();
        }
    }

    /** Oldest first: rejected with no later roundtrip and none accepted, failed, or stalled while receiving. */
    List<Waiting> all() {
        return sql.list(Waiting.class, """
                select r.id, r.name, r.number, s.name, r.state, coalesce(r.decided_at, r.completed_at, r.active_at),
                    coalesce(r.reason, r.failure, '')
                from roundtrip r join batch b on b.id = r.batch_id join supplier s on s.id = b.supplier_id
                where r.state = 'failed' or r.state = 'receiving' and r.active_at < ?
                    or r.state = 'rejected' and not exists (
                        select from roundtrip o where o.batch_id = r.batch_id and (o.number > r.number and o.state <> 'receiving'
                            or o.state in ('accepted', 'in-review', 'validating')))
                order by 6, r.id""", Instant.now().minus(Roundtrip.stalledAfter()));
    }
}
