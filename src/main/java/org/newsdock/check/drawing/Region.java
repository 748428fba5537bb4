package org.newsdock.check.drawing;

/** A part of a picture, in the pixels of its full size. */
public record Region(int x, int y, int width, int height) {
    public static Region of(Size size) {
        return new Region(0, 0, size.width(), size.height());
    }

    /** How many of its pixels go to one of the result, at least 1. */
    int shrink(Size result) {
        return Math.max(1, Math.min(width / result.width(), height / result.height()));
    }
}
