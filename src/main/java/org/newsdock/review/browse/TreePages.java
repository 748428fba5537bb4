package org.newsdock.review.browse;

import static java.util.Objects.requireNonNullElse;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.smallrye.common.annotation.Blocking;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.util.ArrayList;
import java.util.List;
import org.jboss.resteasy.reactive.RestQuery;
import org.jdbi.v3.core.Jdbi;
import org.jdbi.v3.core.mapper.Nested;
import org.jspecify.annotations.Nullable;
import org.newsdock.access.Caller;
import org.newsdock.batch.Roundtrip;
import org.newsdock.results.FindingCounts;
import org.newsdock.results.FindingQueries;
import org.newsdock.results.StoredFinding;
import org.newsdock.web.Listing;
import org.newsdock.web.Paging;

/** All that was delivered, folder by folder, and what is missing beside it. */
@Path("/roundtrips")
@Blocking
public class TreePages {
    /** Each table is read from just past the folder's path up to the next folder, by its key. */
    private static final String CHILDREN = """
            with span as (select :roundtripId::bigint as id, :low::text collate "C" as low, :high::text collate "C" as high),
            below as (
                select substr(path, length(low) + 1) as rest, 1 as files, size, true as present, null::bigint as finding, inherited_from
                from file, span where roundtrip_id = span.id and path > low and path < high
                union all select substr(path, length(low) + 1) || '/', 0, 0, true, null, null
                from folder, span where roundtrip_id = span.id and path > low and path < high
                union all select substr(path, length(low) + 1), 0, 0, false, finding_id, null
                from finding_place, span where roundtrip_id = span.id and path > low and path < high)
            select split_part(rest, '/', 1) collate "C" as name, bool_or(strpos(rest, '/') > 0) as folder,
                bool_or(present) as present, sum(files) as files, sum(size) as bytes, max(inherited_from) as inherited_from,
            """ + FindingCounts.UNWAIVED_COLUMNS + ", count(f.id) > 0 as found" + """
             from below left join finding f on f.id = finding
            where split_part(rest, '/', 1) collate "C" > :after group by name order by name""";

    private final Caller caller;
    private final Paging paging;
    private final Jdbi jdbi;
    private final FindingQueries findings;

    TreePages(Caller caller, Paging paging, Jdbi jdbi, FindingQueries findings) {
        this.caller = caller;
        this.paging = paging;
        this.jdbi = jdbi;
        this.findings = findings;
    }

    public record Child(
            String name,
            boolean folder,
            boolean present,
            int files,
            long bytes,
            @Nullable Integer inheritedFrom,
            boolean found,
            @Nested FindingCounts counts) {}

    public record Line(Child child, String path, List<StoredFinding> findings) {}

    public record Crumb(String name, String path) {}

    @CheckedTemplate(basePath = "review")
    static class Templates {
        static native TemplateInstance tree(
                Roundtrip rt, List<Crumb> crumbs, List<StoredFinding> own, Listing<Line> lines);
    }

    @GET
    @Path("{id}/tree")
    public TemplateInstance tree(long id, @RestQuery @DefaultValue("") String path) {
        Roundtrip roundtrip = Roundtrip.seenBy(caller.actor(), id);
        String prefix = path.isEmpty() ? "" : path + "/";
        String end =
                path.isEmpty() ? Character.toString(Character.MAX_CODE_POINT).repeat(2) : path + (char) ('/' + 1);
        List<Child> children = jdbi.withHandle(handle -> handle.createQuery(CHILDREN + paging.sql())
                .bind("roundtripId", id)
                .bind("low", prefix)
                .bind("high", end)
                .bind("after", requireNonNullElse(paging.after(), ""))
                .mapTo(Child.class)
                .list());
        Listing<Line> lines = paging.of(children, Child::name)
                .map(child -> new Line(
                        child,
                        prefix + child.name(),
                        child.folder() || !child.found()
                                ? List.of()
                                : findings.atPath(roundtrip, prefix + child.name())));
        List<Crumb> crumbs = new ArrayList<>();
        for (int from = 0, to; (to = prefix.indexOf('/', from)) >= 0; from = to + 1) {
            crumbs.add(new Crumb(prefix.substring(from, to), prefix.substring(0, to)));
        }
        return Templates.tree(roundtrip, crumbs, findings.atPath(roundtrip, path), lines);
    }
}
