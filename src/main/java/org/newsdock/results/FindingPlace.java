package org.newsdock.results;

import org.jspecify.annotations.Nullable;
import org.newsdock.check.model.FindingCode;
import org.newsdock.check.model.Severity;

/**
 * One path at which an error, a warning or a quality notice shows. A finding that stands for many alike has one for each.
 *
 * @param edition with {@code page}, the position of what the path belongs to, if it belongs to one
 */
public record FindingPlace(
        String rule,
        FindingCode code,
        Severity severity,
        boolean waived,
        String path,
        @Nullable Integer edition,
        @Nullable Integer page) {}
