package org.newsdock.validation;

import com.fasterxml.jackson.annotation.JsonIgnore;
import org.jspecify.annotations.Nullable;

/** {@code edition} and {@code page} are the positions of what it is about, where it is about one. */
public record StoredFinding(
        long id,
        String code,
        String severity,
        String path,
        String rule,
        String message,
        @JsonIgnore @Nullable Integer edition,
        @JsonIgnore @Nullable Integer page) {
    static final String SELECT = """
            select f.id, f.code, f.severity, f.path, f.rule, f.message, own.edition, own.page
            from finding f join finding_place own on own.finding_id = f.id and own.path = f.path""";
}
