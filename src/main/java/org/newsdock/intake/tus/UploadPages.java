package org.newsdock.intake.tus;

import static java.util.Objects.requireNonNull;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.smallrye.common.annotation.Blocking;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.newsdock.access.Caller;
import org.newsdock.access.Supplier;
import org.newsdock.intake.DeliveryNaming;
import org.newsdock.web.Input;

/** The page from which a supplier sends folders and archives. */
@Path("/upload")
@RolesAllowed("supplier")
@Blocking
public class UploadPages {
    private final Caller caller;

    UploadPages(Caller caller) {
        this.caller = caller;
    }

    @CheckedTemplate(basePath = "intake")
    static class Templates {
        static native TemplateInstance upload(Supplier supplier, @Nullable String name);
    }

    /** @param name that of the roundtrip which is awaited */
    @GET
    public TemplateInstance page(@RestQuery @Nullable String name) {
        String awaited = Input.optional("name", name);
        return Templates.upload(
                Supplier.get(requireNonNull(caller.actor().supplierId())),
                awaited == null ? null : DeliveryNaming.validName(awaited));
    }
}
