package org.newsdock.validation;

import static java.util.Objects.requireNonNullElse;

import jakarta.enterprise.context.ApplicationScoped;
import java.time.Clock;
import java.util.stream.Stream;
import org.newsdock.batch.Roundtrip;
import org.newsdock.batch.Roundtrips;
import org.newsdock.check.model.FindingCode;
import org.newsdock.check.model.Report;
import org.newsdock.results.FindingStore;
import org.newsdock.results.PageLocator;
import org.newsdock.results.StoredContents;

/** Stores what the engine found. The batch is locked. */
@ApplicationScoped
class ValidationResults {
    private static final FindingCode QUALITY = FindingCode.IMAGE_QUALITY;

    private final Roundtrips roundtrips;
    private final StoredContents contents;
    private final FindingStore findings;
    private final Shrinkage shrinkage;
    private final DuplicateEditions duplicates;
    private final StoredDeliveries deliveries;
    private final ExcusedTitles excused;
    private final Clock clock;

    ValidationResults(
            Roundtrips roundtrips,
            StoredContents contents,
            FindingStore findings,
            Shrinkage shrinkage,
            DuplicateEditions duplicates,
            StoredDeliveries deliveries,
            ExcusedTitles excused,
            Clock clock) {
        this.duplicates = duplicates;
        this.deliveries = deliveries;
        this.excused = excused;
        this.roundtrips = roundtrips;
        this.contents = contents;
        this.findings = findings;
        this.shrinkage = shrinkage;
        this.clock = clock;
    }

    /** What is known before the pictures are decoded, or all. */
    void store(Roundtrip roundtrip, CheckCriteria criteria, Report report) {
        roundtrip.profileVersion = criteria.profile().version();
        roundtrip.judgedOrder = criteria.orderText();
        roundtrip.excusedTitles = new String[0];
        roundtrip.browsableAt = requireNonNullElse(roundtrip.browsableAt, clock.instant());
        contents.replace(roundtrip, report);
        findings.replace(
                roundtrip,
                Stream.concat(report.findings().stream(), criteria.notices().stream())
                        .toList(),
                new PageLocator(report));
        excused.apply(roundtrip, criteria.profile());
        shrinkage.compare(roundtrip);
        duplicates.review(roundtrip);
    }

    /** Ends the validation. */
    void storeAll(Roundtrip roundtrip, CheckCriteria criteria, Report report, String rulesVersion) {
        store(roundtrip, criteria, report);
        roundtrip.rulesVersion = rulesVersion;
        roundtrip
                .previous()
                .filter(previous -> previous.profileVersion == null)
                .ifPresent(previous -> layOut(previous, criteria));
        roundtrips.checked(roundtrip);
    }

    /** Its own validation has failed or is far from done, and the list of changes cannot wait for it. */
    private void layOut(Roundtrip previous, CheckCriteria criteria) {
        contents.replace(previous, criteria.checker().contentsOf(deliveries.survey(previous, criteria.profile())));
    }

    /** For a roundtrip that version 0.1.0 put in review with its pictures still to measure. Its other findings stand. */
    void storeQuality(Roundtrip roundtrip, Report report) {
        findings.replaceCode(
                roundtrip,
                QUALITY,
                report.findings().stream()
                        .filter(finding -> finding.code() == QUALITY)
                        .toList(),
                new PageLocator(report));
        roundtrip.measuredAt = clock.instant();
    }
}
