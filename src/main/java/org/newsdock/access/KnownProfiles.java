package org.newsdock.access;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.stream.Collectors;
import org.newsdock.check.profile.Profile;
import org.newsdock.check.profile.Profiles;
import org.newsdock.web.Problem;

/** The profiles that this server offers. */
@ApplicationScoped
public class KnownProfiles {
    private final Profiles profiles = Profiles.builtIn();

    public Profiles current() {
        return profiles;
    }

    public Profile named(String name) {
        Profiles known = current();
        return known.named(name)
                .orElseThrow(() -> Problem.badRequest("There is no profile named '" + name + "'. There are: "
                        + known.all().stream().map(Profile::name).collect(Collectors.joining(", ")) + "."));
    }
}
