package org.newsdock.preservation.export;

import io.smallrye.common.annotation.Blocking;
import io.vertx.ext.web.RoutingContext;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.StreamingOutput;
import java.io.IOException;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.newsdock.access.Caller;
import org.newsdock.batch.Roundtrip;
import org.newsdock.batch.State;
import org.newsdock.io.RefusedException;
import org.newsdock.web.Requests;
import org.newsdock.web.Urls;

@Path("/api/roundtrips")
@Blocking
public class BagApi {
    private final Caller caller;
    private final Bags bags;

    BagApi(Caller caller, Bags bags) {
        this.caller = caller;
        this.bags = bags;
    }

    @GET
    @Path("{id}/bag")
    @RolesAllowed({"operator", "manager"})
    @Operation(summary = "An accepted roundtrip as a zipped BagIt bag")
    public Response download(long id, RoutingContext context) {
        Roundtrip roundtrip = Roundtrip.seenBy(caller.actor(), id);
        if (roundtrip.state != State.ACCEPTED) {
            throw RefusedException.conflict(
                    "Only an accepted roundtrip has a bag. This one is " + roundtrip.state.label() + ".");
        }
        Bag bag = bags.of(roundtrip);
        StreamingOutput body = out -> {
            try {
                ZippedBag zip = new ZippedBag(out, roundtrip.name);
                bags.write(bag, zip);
                zip.finish();
            } catch (IOException | RuntimeException e) {
                // An answer that ended in good order would pass for a whole bag.
                Requests.breakOff(context);
                throw e;
            }
        };
        return Response.ok(body, "application/zip")
                .header("Content-Disposition", Urls.attachment(roundtrip.name + ".zip"))
                .header("Cache-Control", "private, no-store")
                .build();
    }
}
