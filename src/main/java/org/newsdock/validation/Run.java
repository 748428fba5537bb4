package org.newsdock.validation;

import org.newsdock.batch.Roundtrip;

/** One phase of one validation of a roundtrip. Review waits for the content, but not for the pixels. */
record Run(long roundtrip, int number, Phase phase) {
    enum Phase {
        CONTENT,
        PIXELS
    }

    static Run parse(String jobId) {
        String[] parts = jobId.split("/");
        return new Run(Long.parseLong(parts[0]), Integer.parseInt(parts[1]), Phase.valueOf(parts[2]));
    }

    String jobId() {
        return roundtrip + "/" + number + "/" + phase;
    }

    /** False once it has finished or failed, or a later run has begun. */
    boolean isWanted(Roundtrip of) {
        return of.run == number
                && of.failure == null
                && of.purgedAt == null
                && (phase == Phase.CONTENT ? of.checkedAt : of.measuredAt) == null;
    }
}
