package org.newsdock.review.changes;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.smallrye.common.annotation.Blocking;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.newsdock.access.Caller;
import org.newsdock.batch.Roundtrip;
import org.newsdock.io.Labelled;
import org.newsdock.results.FindingQueries;
import org.newsdock.results.StoredContents;
import org.newsdock.results.StoredEdition;
import org.newsdock.results.StoredFinding;
import org.newsdock.results.StoredPage;
import org.newsdock.web.Html;
import org.newsdock.web.Input;
import org.newsdock.web.Listing;
import org.newsdock.web.Paging;

/** The start of each list of changes, or with {@code show} the whole of one, part by part. */
@Path("/roundtrips")
@Blocking
public class ChangePages {
    private static final int FIRST = 15;

    private enum Section implements Labelled {
        PAGES(null),
        FILES(null),
        FIXED(FindingChanges.Status.FIXED),
        NEW(FindingChanges.Status.NEW),
        REMAINING(FindingChanges.Status.REMAINING);

        /** Of the findings that it lists, if it lists findings. */
        private final FindingChanges.@Nullable Status status;

        Section(FindingChanges.@Nullable Status status) {
            this.status = status;
        }
    }

    private final Caller caller;
    private final Paging paging;
    private final Changes changes;
    private final FindingChanges findingChanges;
    private final StoredContents contents;
    private final FindingQueries findings;
    private final CorrectionRequests requests;

    ChangePages(
            Caller caller,
            Paging paging,
            Changes changes,
            FindingChanges findingChanges,
            StoredContents contents,
            FindingQueries findings,
            CorrectionRequests requests) {
        this.caller = caller;
        this.paging = paging;
        this.changes = changes;
        this.findingChanges = findingChanges;
        this.contents = contents;
        this.findings = findings;
        this.requests = requests;
    }

    /** A removed page is the previous roundtrip's. */
    public record PageLine(Change change, Roundtrip in, StoredEdition edition, StoredPage page) {}

    public record Part<T>(Changes.Tally tally, Listing<T> lines) {}

    public record FindingList(FindingChanges.Status status, int count, Roundtrip in, Listing<StoredFinding> lines) {}

    @CheckedTemplate(basePath = "review")
    static class Templates {
        static native TemplateInstance changes(
                Roundtrip rt,
                @Nullable Roundtrip previous,
                boolean overview,
                @Nullable Integer first,
                @Nullable Part<PageLine> pages,
                @Nullable Part<Changes.FileChange> files,
                List<FindingList> findingLists,
                List<CorrectionRequests.Asked> asked);
    }

    @GET
    @Path("{id}/changes")
    public TemplateInstance show(long id, @RestQuery @DefaultValue("") String show) {
        Roundtrip roundtrip = Roundtrip.seenBy(caller.actor(), id);
        Roundtrip previous = roundtrip.previous().orElse(null);
        Section only = Input.optionalChoice("show", Section.class, show);
        boolean overview = only == null;
        if (roundtrip.checkedAt == null) {
            return Templates.changes(roundtrip, previous, true, null, null, null, List.of(), List.of());
        }
        List<Section> shown = only == null ? List.of(Section.values()) : List.of(only);
        List<Changes.PageChange> pages = shown.contains(Section.PAGES) ? changes.pages(roundtrip, previous) : List.of();
        return Templates.changes(
                roundtrip,
                previous,
                overview,
                pages.isEmpty() ? null : pages.get(0).later(),
                shown.contains(Section.PAGES)
                        ? pages(roundtrip, requireNonNullElse(previous, roundtrip), pages, overview)
                        : null,
                shown.contains(Section.FILES)
                        ? new Part<>(
                                changes.countFiles(roundtrip, previous),
                                shortened(changes.files(roundtrip, previous, paging), Section.FILES, overview))
                        : null,
                findingLists(roundtrip, previous, shown, overview),
                overview ? requests.of(roundtrip, caller.actor()) : List.of());
    }

    @POST
    @Path("{id}/ticks")
    @RolesAllowed({"operator", "manager"})
    public Response tick(
            long id,
            @RestForm @DefaultValue("") String request,
            @RestForm boolean undo,
            @RestForm @Nullable String back) {
        requests.tick(caller.actor(), id, request, !undo);
        return Html.back(back, "/roundtrips/" + id);
    }

    private Part<PageLine> pages(
            Roundtrip roundtrip, Roundtrip previous, List<Changes.PageChange> all, boolean overview) {
        List<Changes.PageChange> sorted = all.stream()
                .sorted(Comparator.comparing(Changes.PageChange::change))
                .toList();
        long after = requireNonNullElse(paging.afterId(), -1L);
        List<Integer> indexes = IntStream.range(0, sorted.size())
                .filter(index -> index > after)
                .limit(paging.limit() + 1L)
                .boxed()
                .toList();
        return new Part<>(
                Changes.Tally.of(all),
                shortened(paging.of(indexes, index -> index), Section.PAGES, overview)
                        .map(index -> {
                            Changes.PageChange change = sorted.get(index);
                            Roundtrip in = change.later() == null ? previous : roundtrip;
                            StoredPage page = contents.page(
                                    in, requireNonNull(change.later() == null ? change.earlier() : change.later()));
                            return new PageLine(change.change(), in, contents.edition(in, page.edition()), page);
                        }));
    }

    private List<FindingList> findingLists(
            Roundtrip roundtrip, @Nullable Roundtrip previous, List<Section> shown, boolean overview) {
        FindingChanges.StatusCounts counts = findingChanges.count(roundtrip, previous);
        List<FindingList> lists = new ArrayList<>();
        for (Section section : shown) {
            FindingChanges.Status status = section.status;
            if (status != null) {
                Listing<Long> ids =
                        shortened(findingChanges.ids(roundtrip, previous, status, paging), section, overview);
                lists.add(new FindingList(
                        status,
                        counts.of(status),
                        status == FindingChanges.Status.FIXED && previous != null ? previous : roundtrip,
                        new Listing<>(findings.withIds(ids.items()), ids.next())));
            }
        }
        return lists;
    }

    private static <T> Listing<T> shortened(Listing<T> part, Section section, boolean overview) {
        if (!overview || (part.items().size() <= FIRST && part.next() == null)) {
            return part;
        }
        return new Listing<>(part.items().stream().limit(FIRST).toList(), "?show=" + section.label());
    }
}
