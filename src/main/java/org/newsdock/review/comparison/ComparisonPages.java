package org.newsdock.review.comparison;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.smallrye.common.annotation.Blocking;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.newsdock.access.Actor;
import org.newsdock.access.Caller;
import org.newsdock.batch.Roundtrip;
import org.newsdock.batch.files.StoredFile;
import org.newsdock.batch.files.StoredFiles;
import org.newsdock.results.FindingQueries;
import org.newsdock.results.StoredContents;
import org.newsdock.results.StoredEdition;
import org.newsdock.results.StoredFinding;
import org.newsdock.results.StoredPage;
import org.newsdock.review.browse.PageSteps;
import org.newsdock.review.changes.Change;
import org.newsdock.review.changes.Changes;
import org.newsdock.review.changes.CorrectionRequests;
import org.newsdock.review.notes.Note;
import org.newsdock.review.notes.Notes;
import org.newsdock.review.sample.Sample;

/** A page beside the one of the same key in the previous roundtrip. Its keys step through the changed pages. */
@Path("/roundtrips")
@Blocking
public class ComparisonPages {
    private static final Pattern READABLE = Pattern.compile("(?i).*\\.(xml|txt)");

    private final Caller caller;
    private final Changes changes;
    private final StoredContents contents;
    private final FindingQueries findings;
    private final StoredFiles files;
    private final CorrectionRequests requests;
    private final Sample sample;

    ComparisonPages(
            Caller caller,
            Changes changes,
            StoredContents contents,
            FindingQueries findings,
            StoredFiles files,
            CorrectionRequests requests,
            Sample sample) {
        this.caller = caller;
        this.changes = changes;
        this.contents = contents;
        this.findings = findings;
        this.files = files;
        this.requests = requests;
        this.sample = sample;
    }

    /** {@code page} is absent where that roundtrip did not have it. */
    public record Side(Roundtrip rt, @Nullable StoredPage page, List<StoredFinding> findings) {}

    /** {@code number} is the page's place among the {@code total} that have changed, or 0. */
    public record Difference(
            @Nullable Change change, int number, int total, boolean samePicture, List<SourceDiff> sources) {}

    @CheckedTemplate(basePath = "review")
    static class Templates {
        static native TemplateInstance comparison(
                Roundtrip rt,
                StoredEdition edition,
                StoredPage page,
                Difference difference,
                List<Side> sides,
                List<CorrectionRequests.Asked> asked,
                List<Note> notes,
                Sample.Progress sample,
                PageSteps steps);
    }

    @GET
    @Path("{id}/changes/pages/{position}")
    public TemplateInstance compare(long id, int position) throws IOException {
        Actor reader = caller.actor();
        Roundtrip roundtrip = Roundtrip.seenBy(reader, id);
        StoredPage page = contents.page(roundtrip, position);
        Roundtrip previous = roundtrip.previous().orElse(null);
        NavigableMap<Integer, Change> changed = new TreeMap<>();
        for (Changes.PageChange each : changes.pages(roundtrip, previous)) {
            if (each.later() != null) {
                changed.put(each.later(), each.change());
            }
        }
        Side later = side(roundtrip, page);
        Side earlier = previous == null
                ? null
                : side(previous, contents.pageWithKey(previous, page.key()).orElse(null));
        boolean both = earlier != null && earlier.page() != null;
        Difference difference = new Difference(
                changed.get(position),
                changed.containsKey(position) ? changed.headMap(position, true).size() : 0,
                changed.size(),
                earlier != null && both && hash(earlier, "image").equals(hash(later, "image")),
                earlier != null && both ? sources(earlier, later, page) : List.of());
        return Templates.comparison(
                roundtrip,
                contents.edition(roundtrip, page.edition()),
                page,
                difference,
                earlier == null ? List.of(later) : List.of(earlier, later),
                requests.of(roundtrip, reader).stream()
                        .filter(asked ->
                                asked.note() != null && asked.note().note().covers(page.key()))
                        .toList(),
                Notes.about(roundtrip, reader, Note.Scope.PAGE, page.key()),
                sample.progressAt(roundtrip, page),
                steps(roundtrip, page, changed.navigableKeySet()));
    }

    private Side side(Roundtrip roundtrip, @Nullable StoredPage page) {
        return new Side(
                roundtrip, page, page == null ? List.of() : findings.at(roundtrip, page.edition(), page.position()));
    }

    private PageSteps steps(Roundtrip roundtrip, StoredPage page, NavigableSet<Integer> changed) {
        List<StoredPage> edition = contents.pages(roundtrip, page.edition());
        NavigableSet<Integer> flagged = new TreeSet<>(findings.flaggedPages(roundtrip));
        flagged.retainAll(changed);
        int here = page.position();
        return new PageSteps(
                changed.lower(here),
                changed.higher(here),
                changed.lower(edition.get(0).position()),
                changed.higher(edition.get(edition.size() - 1).position()),
                flagged.lower(here),
                flagged.higher(here));
    }

    private List<SourceDiff> sources(Side earlier, Side later, StoredPage page) throws IOException {
        List<SourceDiff> diffs = new ArrayList<>();
        for (String role : Stream.of(earlier.page(), page)
                .filter(Objects::nonNull)
                .flatMap(each -> each.roles().stream())
                .distinct()
                .sorted()
                .toList()) {
            Optional<StoredFile> before = file(earlier, role);
            Optional<StoredFile> after = file(later, role);
            String path = after.or(() -> before).map(StoredFile::path).orElse("");
            if (READABLE.matcher(path).matches() && !hash(earlier, role).equals(hash(later, role))) {
                var from = before.filter(file -> earlier.rt().purgedAt == null)
                        .flatMap(file -> files.ifSound(earlier.rt(), file));
                var to = after.filter(file -> later.rt().purgedAt == null)
                        .flatMap(file -> files.ifSound(later.rt(), file));
                boolean readable = from.isPresent() == before.isPresent() && to.isPresent() == after.isPresent();
                diffs.add(
                        readable
                                ? SourceDiff.of(path, from.orElse(null), to.orElse(null))
                                : new SourceDiff(path, List.of(), true));
            }
        }
        return diffs;
    }

    private Optional<StoredFile> file(Side side, String role) {
        return Optional.ofNullable(side.page())
                .flatMap(page -> page.file(role))
                .flatMap(path -> files.find(side.rt(), path));
    }

    private Optional<String> hash(Side side, String role) {
        return file(side, role).map(StoredFile::sha256);
    }
}
