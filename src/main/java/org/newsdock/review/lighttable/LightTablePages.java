package org.newsdock.review.lighttable;

import static java.util.Objects.requireNonNullElse;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.smallrye.common.annotation.Blocking;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jboss.resteasy.reactive.RestCookie;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.newsdock.access.Caller;
import org.newsdock.io.Labelled;
import org.newsdock.io.RefusedException;
import org.newsdock.review.Selection;
import org.newsdock.review.sample.Sample;
import org.newsdock.web.Html;
import org.newsdock.web.Input;

@Path("/sample")
@RolesAllowed({"operator", "manager"})
@Blocking
public class LightTablePages {
    private static final Pattern PAGE = Pattern.compile("(\\d{1,18})/(\\d{1,9})");

    private final Caller caller;
    private final LightTable table;
    private final Sample sample;

    LightTablePages(Caller caller, LightTable table, Sample sample) {
        this.caller = caller;
        this.table = table;
        this.sample = sample;
    }

    @CheckedTemplate(basePath = "review")
    static class Templates {
        static native TemplateInstance lightTable(
                Selection selection,
                LightTable.Screen screen,
                LightTable.Tally tally,
                LightTable.TileSize[] sizes,
                boolean finished);
    }

    /** @param finished whether the last screen has just been passed */
    @GET
    @RolesAllowed({"operator", "manager", "admin"})
    public TemplateInstance show(
            @RestQuery List<Long> id,
            @RestQuery @Nullable String size,
            @RestCookie("newsdock-tiles") @Nullable String usual,
            @RestQuery @Nullable Integer at,
            @RestQuery boolean finished) {
        Selection selection = Selection.of(caller.actor(), id);
        LightTable.TileSize tiles = requireNonNullElse(
                Input.optionalChoice("size", LightTable.TileSize.class, size),
                Labelled.parse(LightTable.TileSize.class, usual)
                        .orElse(selection.only() == null ? LightTable.TileSize.SMALL : LightTable.TileSize.MEDIUM));
        LightTable.View view = table.of(selection, caller.actor(), tiles, at);
        return Templates.lightTable(selection, view.screen(), view.tally(), LightTable.TileSize.values(), finished);
    }

    /** @param shown the pages whose pictures the browser has shown, each as a roundtrip's id, a slash and a position */
    @POST
    @Path("seen")
    public Response markSeen(@RestForm List<String> shown, @RestForm @Nullable String back) {
        Map<Long, Set<Integer>> pages = new TreeMap<>();
        for (String each : shown) {
            Matcher page = PAGE.matcher(each);
            if (!page.matches()) {
                throw RefusedException.notFound("page");
            }
            pages.computeIfAbsent(Long.valueOf(page.group(1)), id -> new HashSet<>())
                    .add(Integer.valueOf(page.group(2)));
        }
        // A colleague's decision on one batch must not keep the others from being marked.
        List<RefusedException> refusals = new ArrayList<>();
        pages.forEach((id, positions) -> {
            try {
                sample.markSeen(caller.actor(), id, positions, true);
            } catch (RefusedException refused) {
                refusals.add(refused);
            }
        });
        if (!refusals.isEmpty()) {
            throw refusals.get(0);
        }
        return Html.back(back, "/");
    }
}
