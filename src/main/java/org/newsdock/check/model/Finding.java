package org.newsdock.check.model;

import java.util.Comparator;
import java.util.List;

/**
 * One thing that a check found in a delivery.
 *
 * @param members the paths that a "many alike" finding stands for; otherwise empty
 */
public record Finding(
        FindingCode code, Severity severity, String path, String rule, String message, List<String> members)
        implements ReadableFinding {
    /** The gravest first, and then by path. */
    public static final Comparator<Finding> ORDER = Comparator.comparing(Finding::severity)
            .thenComparing(Finding::path)
            .thenComparing(finding -> finding.code().label());

    public Finding {
        members = List.copyOf(members);
    }

    /** The delivery itself stays the delivery itself. */
    public Finding inWhole(Delivery payload) {
        return payload.root().isEmpty()
                ? this
                : new Finding(
                        code,
                        severity,
                        path.isEmpty() ? "" : payload.inWhole(path),
                        rule,
                        message,
                        members.stream().map(payload::inWhole).toList());
    }
}
