package org.newsdock.check.format.png;

import org.jspecify.annotations.Nullable;
import org.newsdock.check.format.image.ImageFacts;
import org.newsdock.check.format.image.Resolution;

/** What a valid PNG says of its picture. */
public record PngFacts(int width, int height, @Nullable Resolution resolution) implements ImageFacts {}
