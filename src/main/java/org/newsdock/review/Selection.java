package org.newsdock.review;

import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.newsdock.access.Actor;
import org.newsdock.batch.Roundtrip;
import org.newsdock.io.RefusedException;

/** The roundtrips that are looked over, or accepted, together. */
public record Selection(List<Roundtrip> roundtrips) {
    private static final int MOST = 100;

    public static Selection of(Actor reader, List<Long> ids) {
        if (ids.isEmpty() || ids.size() > MOST) {
            throw RefusedException.invalid("Select from 1 to " + MOST + " roundtrips in the queue.");
        }
        return new Selection(
                ids.stream().distinct().map(id -> Roundtrip.seenBy(reader, id)).toList());
    }

    /** The roundtrip, if there is just one. */
    public @Nullable Roundtrip only() {
        return roundtrips.size() == 1 ? roundtrips.get(0) : null;
    }

    public String query() {
        return roundtrips.stream().map(each -> "id=" + each.id).collect(Collectors.joining("&"));
    }

    public boolean anyInReview() {
        return roundtrips.stream().anyMatch(Roundtrip::isInReview);
    }
}
