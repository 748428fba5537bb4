package org.newsdock.validation;

import org.newsdock.batch.Roundtrip;

/** One validation of a roundtrip. */
record Run(long roundtrip, int number) {
    static Run of(Roundtrip roundtrip) {
        return new Run(roundtrip.id, roundtrip.run);
    }

    static Run parse(String jobId) {
        String[] parts = jobId.split("/");
        return new Run(Long.parseLong(parts[0]), Integer.parseInt(parts[1]));
    }

    String jobId() {
        return roundtrip + "/" + number;
    }

    /** False once it has finished or failed, or a later run has begun. */
    boolean isWanted(Roundtrip of) {
        return of.run == number && of.checkedAt == null && of.failure == null;
    }
}
