package org.newsdock.check.fixity;

import org.jspecify.annotations.Nullable;
import org.newsdock.io.Algorithm;

/**
 * A sum or a size that a file should have, and where that is written.
 *
 * @param algorithm null for a size
 * @param value in lower case
 * @param line 0 if the source has no other
 * @param rule which the file breaks if it differs
 */
public record StatedSum(@Nullable Algorithm algorithm, String value, String source, int line, String rule) {
    static final String AGREES = "sum-agrees";

    /** Of a checksum file, where a sum's length tells its algorithm. */
    static StatedSum listed(String sum, String source, int line) {
        return new StatedSum(Algorithm.ofSum(sum).orElseThrow(), sum, source, line, AGREES);
    }

    String place() {
        return (line > 0 ? "line " + line + " of " : "") + source;
    }
}
