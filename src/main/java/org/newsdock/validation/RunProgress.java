package org.newsdock.validation;

import jakarta.enterprise.context.ApplicationScoped;
import org.newsdock.batch.Roundtrip;
import org.newsdock.database.Sql;

/** How far a validation has come. It has a table of its own, so that writing it needs no lock on the batch. */
@ApplicationScoped
public class RunProgress {
    private final Sql sql;

    RunProgress(Sql sql) {
        this.sql = sql;
    }

    void set(long roundtrip, int done, int total) {
        sql.update("""
                insert into progress values (?, ?, ?)
                on conflict (roundtrip_id) do update set done = excluded.done, total = excluded.total""", roundtrip, done, total);
    }

    void advance(long roundtrip) {
        sql.update("update progress set done = least(done + 1, total) where roundtrip_id = ?", roundtrip);
    }

    /** Of the phase that is under way: first the check, and then the measuring of pictures. */
    public int percent(Roundtrip roundtrip) {
        return roundtrip.measuredAt != null
                ? 100
                : sql.first(
                                Integer.class,
                                "select 100::bigint * done / total from progress where roundtrip_id = ?",
                                roundtrip.id)
                        .orElse(0);
    }
}
