package org.newsdock.batch;

import jakarta.persistence.Converter;
import jakarta.persistence.Entity;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.newsdock.access.Actor;
import org.newsdock.database.Columns;
import org.newsdock.database.LabelledColumn;
import org.newsdock.database.StoredEntity;
import org.newsdock.io.Labelled;

/** A change of state, or a repair of stored files, with who, when and why. */
@Entity
@Table(name = "event")
public class RoundtripEvent extends StoredEntity {
    @Schema(name = "EventKind")
    public enum Kind implements Labelled {
        STATE,
        REPAIR;

        @Converter(autoApply = true)
        public static class Stored extends LabelledColumn<Kind> {
            public Stored() {
                super(Kind.class);
            }
        }
    }

    public long roundtripId;
    public Kind kind = Kind.STATE;

    /** The state that it entered, or that it was in at a repair. */
    public State state;

    public String actor;
    public Instant at;
    public String reason;

    /** A decision that a manager has taken back. */
    public boolean withdrawn;

    /** An earlier acceptance holds again, since the one that superseded it was withdrawn. */
    public boolean restores;

    protected RoundtripEvent() {}

    RoundtripEvent(Roundtrip roundtrip, Actor actor, String reason, Instant at) {
        this.roundtripId = roundtrip.id;
        this.state = roundtrip.state;
        this.actor = actor.name();
        this.at = at;
        this.reason = Columns.storable(reason);
    }

    public static List<RoundtripEvent> of(Roundtrip roundtrip) {
        return list("roundtripId = :roundtrip order by id", Map.of("roundtrip", roundtrip.id));
    }

    /** Its acceptances that were taken back, the earliest first. */
    public static List<RoundtripEvent> withdrawnAcceptances(Roundtrip roundtrip) {
        return of(roundtrip).stream()
                .filter(event -> event.withdrawn && event.state == State.ACCEPTED)
                .toList();
    }

    /** Whether its reason is a person's own words, and not Newsdock's. */
    public boolean isTyped() {
        return isTyped(kind, state, restores, actor);
    }

    public static boolean isTyped(Kind kind, State state, boolean restores, String actor) {
        return kind == Kind.STATE && state.isDecided() && !restores && !actor.equals(Actor.POLICY.name());
    }
}
