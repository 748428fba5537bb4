package org.newsdock.validation;

import jakarta.enterprise.context.ApplicationScoped;
import java.time.Instant;
import java.util.stream.Stream;
import org.newsdock.batch.Excuses;
import org.newsdock.batch.Roundtrip;
import org.newsdock.batch.Roundtrips;
import org.newsdock.check.Report;
import org.newsdock.check.profile.Days;

/** Stores what the engine found. The batch is locked. */
@ApplicationScoped
class Results {
    private final Roundtrips roundtrips;
    private final Contents contents;
    private final FindingStore findings;
    private final Shrinkage shrinkage;
    private final Duplicates duplicates;
    private final Excuses excuses;

    Results(
            Roundtrips roundtrips,
            Contents contents,
            FindingStore findings,
            Shrinkage shrinkage,
            Duplicates duplicates,
            Excuses excuses) {
        this.duplicates = duplicates;
        this.excuses = excuses;
        this.roundtrips = roundtrips;
        this.contents = contents;
        this.findings = findings;
        this.shrinkage = shrinkage;
    }

    void storeChecked(Roundtrip roundtrip, Terms terms, Report report) {
        roundtrip.profileVersion = terms.profile().version();
        roundtrip.judgedOrder = terms.orderText();
        contents.replace(roundtrip, report);
        findings.replace(
                roundtrip,
                Stream.concat(report.findings().stream(), terms.notices().stream())
                        .toList(),
                new Places(report.editions()));
        Days.dueRule(terms.profile())
                .ifPresent(rule -> findings.remove(roundtrip, rule, excuses.titlesOf(roundtrip.batch)));
        shrinkage.review(roundtrip);
        duplicates.review(roundtrip);
        roundtrips.checked(roundtrip);
    }

    /** Only the findings of this code are new; the others keep their ids. */
    void storeMeasured(Roundtrip roundtrip, Report report, String code) {
        findings.replaceCode(
                roundtrip,
                code,
                report.findings().stream()
                        .filter(finding -> finding.code().equals(code))
                        .toList(),
                new Places(report.editions()));
        roundtrip.measuredAt = Instant.now();
    }
}
