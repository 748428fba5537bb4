package org.newsdock.check.format.jp2;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.newsdock.check.format.image.ImageFacts;
import org.newsdock.check.format.image.Resolution;

/**
 * What a valid JP2 file says of its picture.
 *
 * @param depths the bits in a sample, for each component
 * @param resolution that of its capture, or else that for display
 */
public record Jp2Facts(
        int width,
        int height,
        List<Integer> depths,
        boolean grey,
        @Nullable Resolution resolution) implements ImageFacts {}
