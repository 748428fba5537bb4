package org.newsdock.batch;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A decision, with all that it says.
 *
 * @param titles those that a rejection names as at fault
 * @param passedTitles how many titles it leaves unnamed, if it names any
 */
public record Ruling(Decision decision, @Nullable String reason, List<String> titles, int passedTitles) {
    public static Ruling of(Decision decision, @Nullable String reason) {
        return new Ruling(decision, reason, List.of(), 0);
    }
}
