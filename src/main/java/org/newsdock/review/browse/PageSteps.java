package org.newsdock.review.browse;

import org.jspecify.annotations.Nullable;

/** The positions of the pages that the viewer's keys lead to. */
public record PageSteps(
        @Nullable Integer previous,
        @Nullable Integer next,
        @Nullable Integer previousEdition,
        @Nullable Integer nextEdition,
        @Nullable Integer previousFlagged,
        @Nullable Integer nextFlagged) {}
