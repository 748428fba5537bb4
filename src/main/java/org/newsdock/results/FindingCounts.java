package org.newsdock.results;

import org.jspecify.annotations.Nullable;
import org.newsdock.batch.Roundtrip;
import org.newsdock.check.model.Severity;

public record FindingCounts(int error, int warning, int notice) {
    public static final FindingCounts NONE = new FindingCounts(0, 0, 0);

    /** Over findings that are called {@code f}. */
    public static final String COLUMNS = """
            count(distinct f.id) filter (where f.severity = 'error') as error,
            count(distinct f.id) filter (where f.severity = 'warning') as warning,
            count(distinct f.id) filter (where f.severity = 'notice') as notice""";

    /** As {@link #COLUMNS}, for pages: an error that is waived is no longer marked. */
    public static final String UNWAIVED_COLUMNS = COLUMNS.replace("'error'", "'error' and f.waiver_id is null");

    public static FindingCounts of(Roundtrip roundtrip) {
        return new FindingCounts(roundtrip.errors, roundtrip.warnings, roundtrip.notices);
    }

    /** The gravest severity that occurs, if any does. */
    public @Nullable Severity worst() {
        return error > 0 ? Severity.ERROR : warning > 0 ? Severity.WARNING : notice > 0 ? Severity.NOTICE : null;
    }
}
