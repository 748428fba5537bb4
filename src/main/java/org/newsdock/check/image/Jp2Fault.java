package org.newsdock.check.image;

import java.io.IOException;

/** What makes a file no valid JP2. The message is a clause that names the cause and its offset. */
final class Jp2Fault extends IOException {
    private static final long serialVersionUID = 1;

    Jp2Fault(String cause) {
        super(cause);
    }

    static String offset(long position) {
        return "offset " + position;
    }
}
