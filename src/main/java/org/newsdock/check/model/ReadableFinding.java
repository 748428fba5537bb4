package org.newsdock.check.model;

import java.util.List;

/** What a person reads of a finding, whether it was found here or by a server. */
public interface ReadableFinding {
    Severity severity();

    String path();

    String rule();

    String message();

    List<String> members();

    default boolean waived() {
        return false;
    }
}
