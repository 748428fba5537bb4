package org.newsdock.intake.drop;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** {@code roundtrip} is the id of the one that was picked up under this name. */
public record DropJson(
        long id,
        String supplier,
        String name,
        DropState state,
        @Nullable String cause,
        @Nullable Long roundtrip,
        long files,
        long bytes,
        Instant changedAt) {}
