package org.newsdock.check.format.tiff;

import java.io.IOException;

/** Its message is a clause that says what is wrong with the file. */
public final class InvalidTiffException extends IOException {
    private static final long serialVersionUID = 1;

    InvalidTiffException(String clause) {
        super(clause);
    }
}
