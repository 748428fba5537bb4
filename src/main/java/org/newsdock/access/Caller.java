package org.newsdock.access;

import static java.util.Objects.requireNonNull;

import io.quarkus.security.identity.SecurityIdentity;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Named;
import org.jspecify.annotations.Nullable;

/** The actor of the current request. */
@Named
@RequestScoped
public class Caller {
    private final SecurityIdentity identity;

    Caller(SecurityIdentity identity) {
        this.identity = identity;
    }

    public @Nullable Actor signedIn() {
        return identity.getPrincipal() instanceof Actor actor ? actor : null;
    }

    public Actor actor() {
        return requireNonNull(signedIn());
    }
}
