package org.newsdock.review.browse;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.newsdock.access.Caller;
import org.newsdock.access.Supplier;
import org.newsdock.batch.Batch;
import org.newsdock.batch.Roundtrip;
import org.newsdock.database.Conditions;
import org.newsdock.results.RoundtripJson;
import org.newsdock.web.Input;
import org.newsdock.web.Listing;
import org.newsdock.web.Paging;

@Path("/api/batches")
public class BatchApi {
    private final Caller caller;
    private final Paging paging;

    BatchApi(Caller caller, Paging paging) {
        this.caller = caller;
        this.paging = paging;
    }

    public record BatchJson(long id, String name, String supplier, List<RoundtripJson> roundtrips) {
        static BatchJson of(Batch batch, List<Roundtrip> roundtrips) {
            return new BatchJson(
                    batch.id,
                    batch.name,
                    batch.supplier.name,
                    roundtrips.stream().map(RoundtripJson::brief).toList());
        }
    }

    @GET
    @Operation(summary = "List batches, newest first")
    public Listing<BatchJson> list(@RestQuery @Nullable String name, @RestQuery @Nullable String supplier) {
        Conditions conditions = new Conditions()
                .ifGiven("supplier.id = :supplierId", caller.actor().supplierId())
                .ifFilledIn("supplier.name = :supplier", Supplier.spelling(Input.optional("supplier", supplier)))
                .same("name", Input.optional("name", name))
                .ifGiven("id < :after", paging.afterId());
        List<Batch> rows = Batch.<Batch>find(conditions + " order by id desc", conditions.arguments())
                .range(0, paging.limit())
                .list();
        Map<Long, List<Roundtrip>> roundtrips =
                Roundtrip.<Roundtrip>list("batch in :batches order by number", Map.of("batches", rows)).stream()
                        .collect(Collectors.groupingBy(roundtrip -> roundtrip.batch.id));
        return paging.of(rows, batch -> batch.id)
                .map(batch -> BatchJson.of(batch, roundtrips.getOrDefault(batch.id, List.of())));
    }

    @GET
    @Path("{id}")
    @Operation(summary = "A batch with its roundtrips in rising order")
    public BatchJson get(long id) {
        Batch batch = Batch.seenBy(caller.actor(), id);
        return BatchJson.of(batch, batch.roundtrips());
    }
}
