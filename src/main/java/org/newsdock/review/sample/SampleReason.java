package org.newsdock.review.sample;

import org.newsdock.io.Labelled;

/** Why a page is in the sample. The sample is filled in this order. */
public enum SampleReason implements Labelled {
    /** It had a note in the previous roundtrip. */
    NOTED,
    CORRECTED,
    ADDED,
    /** It is one of a few examples of a rule's findings. */
    EXAMPLE,
    FRONT,
    RANDOM;

    public boolean isChange() {
        return this == NOTED || this == CORRECTED || this == ADDED;
    }
}
