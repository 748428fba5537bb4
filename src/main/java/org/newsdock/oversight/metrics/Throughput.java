package org.newsdock.oversight.metrics;

import static java.util.Objects.requireNonNull;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.event.TransactionPhase;
import java.io.File;
import java.util.EnumMap;
import java.util.Map;
import org.newsdock.batch.Roundtrip;
import org.newsdock.batch.State;
import org.newsdock.batch.StateChanged;
import org.newsdock.store.Store;

/** What this node has done since it started. */
@ApplicationScoped
class Throughput {
    private final Map<State, Counter> changes = new EnumMap<>(State.class);
    private final Counter files;
    private final Counter bytes;
    private final Counter pages;

    Throughput(MeterRegistry registry, Store store) {
        for (State state : State.values()) {
            changes.put(
                    state,
                    Counter.builder("newsdock.state.changes")
                            .description("Roundtrips that entered a state")
                            .tag("state", state.label())
                            .register(registry));
        }
        files = checked("files", registry);
        bytes = checked("bytes", registry);
        pages = checked("pages", registry);
        File disk = store.area("roundtrips").toFile();
        Gauge.builder("newsdock.disk.free.bytes", disk::getUsableSpace)
                .description("Room on the data folder's disk")
                .register(registry);
    }

    private static Counter checked(String what, MeterRegistry registry) {
        return Counter.builder("newsdock.checked." + what)
                .description("The " + what + " of roundtrips that reached review")
                .register(registry);
    }

    /** Makes the bean, so that the counters show from zero. */
    void start(@Observes StartupEvent started) {}

    void count(@Observes(during = TransactionPhase.AFTER_SUCCESS) StateChanged change) {
        Roundtrip roundtrip = change.roundtrip();
        requireNonNull(changes.get(change.state())).increment();
        if (change.endsValidation()) {
            files.increment(roundtrip.files);
            bytes.increment((double) roundtrip.bytes);
            pages.increment(roundtrip.pages);
        }
    }
}
