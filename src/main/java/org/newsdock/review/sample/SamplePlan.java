package org.newsdock.review.sample;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.newsdock.results.FindingPlace;

/**
 * The pages of a sample, in the order in which they are shown.
 *
 * @param changesLeftOut how many noted, corrected and added pages there was no room for
 * @param othersLeftOut the same for examples, front pages and the random share
 */
public record SamplePlan(List<Pick> picks, int changesLeftOut, int othersLeftOut) {
    /** {@code example} is the finding for which it was picked, if it was. */
    public record Pick(
            int position,
            String key,
            SampleReason reason,
            @Nullable FindingPlace example) {}
}
