package org.newsdock.check.format.image;

import org.jspecify.annotations.Nullable;

/** What a valid image of any format says of its size. */
public interface ImageFacts {
    int width();

    int height();

    @Nullable
    Resolution resolution();

    default long pixels() {
        return (long) width() * height();
    }
}
