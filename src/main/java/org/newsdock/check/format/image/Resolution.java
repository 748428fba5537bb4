package org.newsdock.check.format.image;

import org.jspecify.annotations.Nullable;

/** In dots per inch. */
public record Resolution(double across, double down) {
    public static final double CM_IN_INCH = 2.54;
    public static final double METRES_IN_INCH = 0.0254;

    /** Null unless both are positive numbers. */
    public static @Nullable Resolution of(double across, double down, double unitsInInch) {
        boolean stated = across > 0 && down > 0 && Double.isFinite(across) && Double.isFinite(down);
        return stated ? new Resolution(across * unitsInInch, down * unitsInInch) : null;
    }
}
