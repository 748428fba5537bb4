package org.newsdock.intake.tus;

import org.newsdock.io.RefusedException;
import org.newsdock.web.Problem;

/**
 * Why a whole upload has no roundtrip. The job that finds out has no request to answer, so the table {@code upload}
 * keeps the answer, with its status, for the client's next one.
 */
record UploadProblem(int status, String detail) {
    /** From this status up the fault is Newsdock's, and the intake is retried. */
    static final int FIRST_RETRIED = 500;

    static UploadProblem of(RefusedException cause) {
        return new UploadProblem(Problem.of(cause).status(), cause.getMessage());
    }

    boolean isFinal() {
        return status < FIRST_RETRIED;
    }

    Problem answer() {
        // To a tus client, 409 and 423 mean "try again".
        return new Problem(status == 409 || status == 423 ? 422 : status, detail);
    }
}
