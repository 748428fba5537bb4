package org.newsdock.check.format.jpeg;

import org.jspecify.annotations.Nullable;
import org.newsdock.check.format.image.ImageFacts;
import org.newsdock.check.format.image.Resolution;

/** What a whole JPEG file says of its picture. */
public record JpegFacts(int width, int height, @Nullable Resolution resolution) implements ImageFacts {}
