package org.newsdock.check.format.tiff;

import org.jspecify.annotations.Nullable;
import org.newsdock.check.format.image.ImageFacts;
import org.newsdock.check.format.image.Resolution;

/** What a valid TIFF says of its picture. */
public record TiffFacts(int width, int height, @Nullable Resolution resolution) implements ImageFacts {}
