package org.newsdock.check.profile;

import java.util.Map;
import java.util.Objects;

/** The rule for each kind of fault at one place. */
public record Faults(Map<FaultKind, String> rules) {
    public String rule(FaultKind kind) {
        return Objects.requireNonNull(rules.get(kind));
    }

    public boolean has(FaultKind kind) {
        return rules.containsKey(kind);
    }
}
