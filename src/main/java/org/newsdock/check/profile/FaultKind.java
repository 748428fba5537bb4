package org.newsdock.check.profile;

import java.util.Locale;

/** What can be wrong at a place in the layout. Under {@code faults}, a profile gives each kind its rule. */
public enum FaultKind {
    NAME("layout.name"),
    MISMATCH("layout.mismatch"),
    MISSING("layout.missing"),
    EMPTY("layout.missing"),
    STRAY_FILE("layout.unexpected"),
    STRAY_FOLDER("layout.unexpected"),
    /** A file has the stem of a set, and an ending that the set may not have. */
    STRAY_PART("layout.unexpected"),
    NOT_EMPTY("layout.unexpected");

    private final String code;

    FaultKind(String code) {
        this.code = code;
    }

    public String code() {
        return code;
    }

    String key() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
