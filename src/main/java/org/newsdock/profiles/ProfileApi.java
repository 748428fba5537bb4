package org.newsdock.profiles;

import static java.util.Objects.requireNonNullElse;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.Comparator;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.newsdock.check.profile.Profile;
import org.newsdock.io.RefusedException;
import org.newsdock.web.Listing;
import org.newsdock.web.Paging;
import org.newsdock.web.Yaml;

@Path("/api/profiles")
public class ProfileApi {
    private final ServerProfiles profiles;
    private final Paging paging;

    ProfileApi(ServerProfiles profiles, Paging paging) {
        this.profiles = profiles;
        this.paging = paging;
    }

    public record ProfileJson(String name, String description, String version, List<String> warnings) {}

    @GET
    @Operation(summary = "List the profiles")
    public Listing<ProfileJson> list() {
        String after = requireNonNullElse(paging.after(), "");
        List<Profile> rows = profiles.current().all().stream()
                .filter(profile -> profile.name().compareTo(after) > 0)
                .sorted(Comparator.comparing(Profile::name))
                .toList();
        return paging.of(rows, Profile::name)
                .map(profile ->
                        new ProfileJson(profile.name(), profile.description(), profile.version(), profile.warnings()));
    }

    @GET
    @Path("{name}")
    @Operation(summary = "A profile as YAML, for newsdock check --profile")
    public Response download(String name) {
        return Yaml.download(
                name,
                profiles.current()
                        .named(name)
                        .orElseThrow(() -> RefusedException.notFound("profile"))
                        .source());
    }
}
