package org.newsdock.intake.criteria;

import static java.util.Objects.requireNonNull;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.newsdock.access.Caller;
import org.newsdock.access.Supplier;
import org.newsdock.batch.Batch;
import org.newsdock.check.engine.Rulebook;
import org.newsdock.check.profile.DailyPapers;
import org.newsdock.check.profile.Profile;
import org.newsdock.check.profile.ProfileException;
import org.newsdock.intake.DeliveryNaming;
import org.newsdock.orders.Excuses;
import org.newsdock.orders.Orders;
import org.newsdock.profiles.ServerProfiles;
import org.newsdock.validation.NodeInspections;
import org.newsdock.web.Input;

/** What {@code newsdock check --server} asks. */
@Path("/api")
@RolesAllowed("supplier")
public class CriteriaApi {
    private final ServerProfiles profiles;
    private final NodeInspections inspections;
    private final DeliveryNaming naming;
    private final Excuses excuses;
    private final Caller caller;

    CriteriaApi(
            ServerProfiles profiles,
            NodeInspections inspections,
            DeliveryNaming naming,
            Excuses excuses,
            Caller caller) {
        this.profiles = profiles;
        this.inspections = inspections;
        this.naming = naming;
        this.excuses = excuses;
        this.caller = caller;
    }

    /** Without a {@code profile}, what the delivery holds must choose one. */
    public record Criteria(
            @Nullable String profile, @Nullable String order, List<String> excusedTitles) {}

    @GET
    @Path("rulebook")
    @Operation(summary = "The library's own profiles, its schemas, and the settings that change what is found")
    public Rulebook rulebook() throws IOException {
        return Rulebook.of(
                profiles.current(), inspections.inspectors().schemaFolders().lookAgain());
    }

    /** @param profile the one that the delivery's names choose */
    @GET
    @Path("criteria")
    @Operation(summary = "The profile and the order that a delivery of this name would be judged by")
    public Criteria criteria(@RestQuery String name, @RestQuery @Nullable String profile) {
        String delivery = DeliveryNaming.validName(Input.required("name", name));
        Supplier supplier = Supplier.get(requireNonNull(caller.actor().supplierId()));
        return naming.settledProfile(
                        supplier, delivery, Optional.ofNullable(profile).map(profiles::named))
                .map(chosen -> criteria(supplier, chosen, delivery))
                .orElse(new Criteria(null, null, List.of()));
    }

    private Criteria criteria(Supplier supplier, Profile profile, String delivery) {
        String order = Batch.<Batch>find(
                        "supplier.id = :supplier and name = :name",
                        Map.of(
                                "supplier",
                                supplier.id,
                                "name",
                                profile.batchName(delivery).batch()))
                .firstResultOptional()
                .map(Batch::order)
                .orElse(supplier.standingOrder);
        Set<String> titles;
        try {
            titles = Orders.parse(order, profile).titles().keySet();
        } catch (ProfileException unsuited) {
            return new Criteria(profile.name(), null, List.of());
        }
        List<String> excused = DailyPapers.of(profile, delivery).stream()
                .flatMap(day -> {
                    Excuses.Known known = excuses.between(day, day);
                    return titles.stream().filter(title -> known.covers(supplier, title, day));
                })
                .sorted()
                .toList();
        return new Criteria(profile.name(), order, excused);
    }
}
