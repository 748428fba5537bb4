package org.newsdock.review.browse;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.smallrye.common.annotation.Blocking;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.newsdock.access.Caller;
import org.newsdock.batch.Roundtrip;
import org.newsdock.check.model.Severity;
import org.newsdock.results.EditionIndex;
import org.newsdock.results.EqualFindings;
import org.newsdock.results.FindingFilter;
import org.newsdock.results.FindingQueries;
import org.newsdock.results.StoredContents;
import org.newsdock.results.StoredFinding;
import org.newsdock.web.Listing;
import org.newsdock.web.Paging;

/** A roundtrip's findings as a list that can be filtered, and waived as it stands. */
@Path("/roundtrips")
@Blocking
public class FindingPages {
    private final Caller caller;
    private final Paging paging;
    private final StoredContents contents;
    private final FindingQueries findings;

    FindingPages(Caller caller, Paging paging, StoredContents contents, FindingQueries findings) {
        this.caller = caller;
        this.paging = paging;
        this.contents = contents;
        this.findings = findings;
    }

    /** What the filter's fields offer. */
    public record Choices(
            Severity[] severities, List<FindingQueries.Group> rules, boolean onFilm, List<EditionIndex.Part> parts) {}

    @CheckedTemplate(basePath = "review")
    static class Templates {
        static native TemplateInstance findings(
                Roundtrip rt, FindingFilter filter, Choices choices, int waivable, Listing<EqualFindings> findings);
    }

    @GET
    @Path("{id}/findings")
    public TemplateInstance findings(
            long id,
            @RestQuery @Nullable String severity,
            @RestQuery @Nullable String code,
            @RestQuery @Nullable String rule,
            @RestQuery @Nullable String q,
            @RestQuery @Nullable String under) {
        Roundtrip roundtrip = Roundtrip.seenBy(caller.actor(), id);
        FindingFilter filter = FindingFilter.parse(severity, code, rule, q, under);
        EditionIndex index = contents.index(roundtrip);
        Set<String> listed = new HashSet<>();
        List<FindingQueries.Group> rules = findings.groups(roundtrip, FindingFilter.ALL).stream()
                .filter(group -> listed.add(group.rule()))
                .toList();
        Listing<StoredFinding> found = findings.list(roundtrip, filter, paging);
        return Templates.findings(
                roundtrip,
                filter,
                new Choices(Severity.values(), rules, index.isOnFilm(), index.parts()),
                findings.waivable(roundtrip, filter).size(),
                new Listing<>(EqualFindings.fold(found.items()), found.next()));
    }
}
