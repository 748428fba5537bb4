package org.newsdock.results;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.newsdock.batch.Decision;
import org.newsdock.batch.Obstacle;
import org.newsdock.batch.ReviewCoverage;
import org.newsdock.batch.Roundtrip;
import org.newsdock.batch.State;

/** A roundtrip as the API gives it. Lists leave out {@code progress}, {@code obstacles} and {@code contents}. */
public record RoundtripJson(
        long id,
        String name,
        String batch,
        long batchId,
        int roundtrip,
        String supplier,
        State state,
        boolean stalled,
        boolean corrections,
        String profile,
        @Nullable String profileVersion,
        Instant createdAt,
        @Nullable Instant completedAt,
        @Nullable Instant browsableAt,
        @Nullable Instant checkedAt,
        @Nullable Instant measuredAt,
        @Nullable Instant purgedAt,
        @Nullable String failure,
        int files,
        long bytes,
        int pages,
        FindingCounts counts,
        int waived,
        @Nullable Decided decision,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Integer progress,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable List<Obstacle> obstacles,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable List<Content> contents) {

    public record Decided(
            Decision decision,
            @Nullable String by,
            @Nullable Instant at,
            @Nullable String reason,
            @Nullable ReviewCoverage looked,
            List<String> titles,
            int passedTitles) {}

    /** Only an edition that a METS describes has {@code articles} and {@code labels}. */
    @JsonInclude(JsonInclude.Include.NON_NULL)
    public record Content(
            String title,
            String edition,
            int pages,
            @Nullable Integer articles,
            @Nullable List<String> labels) {
        public static Content of(StoredEdition edition) {
            boolean described = edition.mets() != null;
            return new Content(
                    edition.title(),
                    edition.name(),
                    edition.pages(),
                    described ? edition.articles() : null,
                    described ? edition.labels() : null);
        }
    }

    public static RoundtripJson brief(Roundtrip roundtrip) {
        return of(roundtrip, null, null, null);
    }

    public static RoundtripJson of(
            Roundtrip r,
            @Nullable Integer progress,
            @Nullable List<Obstacle> obstacles,
            @Nullable List<Content> contents) {
        Decided decided = r.decision == null
                ? null
                : new Decided(
                        r.decision,
                        r.decidedBy,
                        r.decidedAt,
                        r.reason,
                        r.looked,
                        List.of(r.rejectedTitles),
                        r.passedTitles);
        return new RoundtripJson(
                r.id,
                r.name,
                r.batch.name,
                r.batch.id,
                r.number,
                r.batch.supplier.name,
                r.state,
                r.isStalled(),
                Boolean.TRUE.equals(r.corrections),
                r.profile,
                r.profileVersion,
                r.createdAt,
                r.completedAt,
                r.browsableAt,
                r.checkedAt,
                r.measuredAt,
                r.purgedAt,
                r.failure,
                r.files,
                r.bytes,
                r.pages,
                FindingCounts.of(r),
                r.waived,
                decided,
                progress,
                obstacles,
                contents);
    }
}
