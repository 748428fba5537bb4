package org.newsdock.results;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.Optional;
import org.jdbi.v3.core.Jdbi;
import org.newsdock.batch.Obstacle;
import org.newsdock.batch.Roundtrip;

/** An error is an obstacle until it is waived. */
@ApplicationScoped
class UnwaivedErrors implements Obstacle.Source {
    private final Jdbi jdbi;

    UnwaivedErrors(Jdbi jdbi) {
        this.jdbi = jdbi;
    }

    private record Summary(int count, String codes) {}

    @Override
    public Optional<Obstacle> in(Roundtrip inReview) {
        Optional<Summary> unwaived = jdbi.withHandle(handle -> handle.createQuery("""
                        select sum(errors) as count, string_agg(code, ', ' order by code) as codes
                        from (select code, count(*) as errors from finding
                              where roundtrip_id = :roundtripId and severity = 'error' and waiver_id is null group by code) f
                        having count(*) > 0""")
                .bind("roundtripId", inReview.id)
                .mapTo(Summary.class)
                .findOne());
        return unwaived.map(errors -> new Obstacle(
                Obstacle.Kind.ERRORS,
                "Errors that are not waived: " + errors.count() + " (" + errors.codes() + ").",
                errors.count()));
    }
}
