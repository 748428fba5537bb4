package org.newsdock.check.model;

import org.jspecify.annotations.Nullable;

/**
 * What an earlier roundtrip's manifest says of a file that this one inherits.
 *
 * @param bag the folder of the bag whose manifest it is; null for a manifest of the profile's
 */
public record EarlierSum(
        String path,
        String sum,
        String source,
        int line,
        @Nullable String bag) {}
