package org.newsdock.review.sample;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jdbi.v3.core.Jdbi;
import org.newsdock.batch.Roundtrip;
import org.newsdock.check.model.PageKind;
import org.newsdock.results.EditionIndex;
import org.newsdock.results.FindingQueries;
import org.newsdock.results.ResultsCache;
import org.newsdock.results.StoredContents;
import org.newsdock.results.StoredEdition;
import org.newsdock.review.notes.Notes;
import org.newsdock.settings.Settings;

/** Gathers what a roundtrip's sample is drawn from. */
@ApplicationScoped
class SamplePlans {
    private static final double USUAL_PERCENT = 5;

    private final Jdbi jdbi;
    private final StoredContents contents;
    private final FindingQueries findings;
    private final ResultsCache cache;
    private final SampleDraw.Size size;

    SamplePlans(Jdbi jdbi, StoredContents contents, FindingQueries findings, ResultsCache cache, Settings settings) {
        this.jdbi = jdbi;
        this.contents = contents;
        this.findings = findings;
        this.cache = cache;
        size = new SampleDraw.Size(
                settings.sampleLimit(),
                settings.samplePercent().orElse(USUAL_PERCENT),
                settings.samplePercent().isPresent());
    }

    private record Row(int position, int edition, String key, String section, PageKind kind) {}

    SamplePlan of(Roundtrip roundtrip) {
        Set<String> noted = Notes.earlierPages(roundtrip);
        return cache.get(
                roundtrip,
                "sample " + new TreeSet<>(noted),
                () -> new SampleDraw(candidates(roundtrip), Long.toString(roundtrip.batch.id), size)
                        .draw(
                                revisited(roundtrip, noted),
                                findings.places(roundtrip).stream()
                                        .filter(place -> !place.waived())
                                        .toList()));
    }

    /** Each section of an edition has a front page. */
    private List<SampleDraw.Candidate> candidates(Roundtrip roundtrip) {
        EditionIndex index = contents.index(roundtrip);
        List<Row> rows = jdbi.withHandle(handle -> handle.createQuery("""
                        select position, edition, key, section, kind from page
                        where roundtrip_id = :roundtripId and 'image' = any (roles) order by position""")
                .bind("roundtripId", roundtrip.id)
                .mapTo(Row.class)
                .list());
        Set<String> sections = new HashSet<>();
        List<SampleDraw.Candidate> candidates = new ArrayList<>();
        for (Row row : rows) {
            boolean counts = row.kind() == PageKind.PAGE;
            candidates.add(new SampleDraw.Candidate(
                    row.position(),
                    row.key(),
                    partOf(index.at(row.edition()), index),
                    counts,
                    counts && sections.add(row.edition() + "/" + row.section())));
        }
        return candidates;
    }

    /** The film or the title, over which a sample is spread. */
    private static String partOf(StoredEdition edition, EditionIndex index) {
        return index.partOf(edition.folder()).map(EditionIndex.Part::folder).orElse(edition.title());
    }

    private Map<String, SampleReason> revisited(Roundtrip roundtrip, Set<String> noted) {
        Map<String, SampleReason> reasons = new HashMap<>();
        roundtrip.previous().ifPresent(previous -> {
            Set<String> earlier = keys("page", previous);
            keys("changed_page", roundtrip)
                    .forEach(key ->
                            reasons.put(key, earlier.contains(key) ? SampleReason.CORRECTED : SampleReason.ADDED));
        });
        noted.forEach(key -> reasons.put(key, SampleReason.NOTED));
        return reasons;
    }

    private Set<String> keys(String table, Roundtrip roundtrip) {
        return jdbi.withHandle(
                handle -> handle.createQuery("select key from " + table + " where roundtrip_id = :roundtripId")
                        .bind("roundtripId", roundtrip.id)
                        .mapTo(String.class)
                        .set());
    }
}
