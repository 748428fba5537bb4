package org.newsdock.batch;

import com.fasterxml.jackson.annotation.JsonIgnore;
import java.util.Optional;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.newsdock.io.Labelled;

/**
 * What stands in the way of accepting a roundtrip.
 *
 * @param count how many errors or files it is about
 */
public record Obstacle(Kind kind, String detail, @JsonIgnore int count) {
    /** In the order in which they are listed. */
    @Schema(name = "ObstacleKind")
    public enum Kind implements Labelled {
        NOT_IN_REVIEW,
        DAMAGED,
        OUTDATED,
        ERRORS,
        NOT_COMPARED;

        /** An attempt to accept deals with it. */
        public boolean yieldsToAnAttempt() {
            return this == OUTDATED || this == NOT_COMPARED;
        }
    }

    /** A bean that knows of one kind. */
    public interface Source {
        /** It reads, and changes nothing. */
        Optional<Obstacle> in(Roundtrip inReview);

        /** Slow work at the start of an attempt to accept, before the batch is locked. */
        default void beforeAttempt(Roundtrip inReview) {}
    }

    public Obstacle(Kind kind, String detail) {
        this(kind, detail, 1);
    }
}
