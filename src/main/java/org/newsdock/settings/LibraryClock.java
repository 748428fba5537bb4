package org.newsdock.settings;

import io.quarkus.arc.Arc;
import io.quarkus.arc.Unremovable;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.ZoneId;

/** The one clock of the server. Its zone is the library's. */
@ApplicationScoped
public class LibraryClock {
    @Produces
    @Singleton
    @Unremovable
    Clock clock(Settings settings) {
        return Clock.system(settings.zone().orElseGet(ZoneId::systemDefault));
    }

    /** For entities and templates, which cannot have it injected. */
    public static Clock get() {
        return Arc.container().instance(Clock.class).get();
    }
}
