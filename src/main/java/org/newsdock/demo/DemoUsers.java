package org.newsdock.demo;

import io.quarkus.logging.Log;
import jakarta.enterprise.context.ApplicationScoped;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Clock;
import java.time.Duration;
import java.time.LocalDate;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;
import org.newsdock.access.Actor;
import org.newsdock.access.User;
import org.newsdock.batch.Decision;
import org.newsdock.batch.Gate;
import org.newsdock.batch.Roundtrip;
import org.newsdock.batch.Ruling;
import org.newsdock.batch.State;
import org.newsdock.database.Transactions;
import org.newsdock.demo.deliveries.SampleDelivery;
import org.newsdock.intake.Reception;
import org.newsdock.intake.Submission;
import org.newsdock.io.RefusedException;

/** Acts as the demo's users. Each step can be repeated. */
@ApplicationScoped
class DemoUsers {
    private final Reception reception;
    private final Gate gate;
    private final Clock clock;

    DemoUsers(Reception reception, Gate gate, Clock clock) {
        this.reception = reception;
        this.gate = gate;
        this.clock = clock;
    }

    /** The day on which this demo was first started. */
    LocalDate firstDay() {
        return Transactions.call(
                () -> LocalDate.ofInstant(User.named("admin").orElseThrow().createdAt, clock.getZone()));
    }

    long deliver(String user, SampleDelivery delivery) {
        try {
            return reception.archive(
                            new Submission(actor(user), null, null, "Received as an archive."),
                            new ByteArrayInputStream(delivery.zip()),
                            0)
                    .id;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    void decide(long id, Decision decision, @Nullable String reason) {
        while (state(id) == State.VALIDATING) {
            pause();
        }
        if (state(id) == State.IN_REVIEW) {
            try {
                gate.decide(actor("operator"), id, Ruling.of(decision, reason));
            } catch (RefusedException e) {
                // Somebody who tries the demo came first, or an upgrade calls for a new check.
                Log.infof("The demo leaves roundtrip %d as it is. %s", id, e.getMessage());
            }
        }
    }

    void awaitChecks() {
        while (Transactions.call(() -> Roundtrip.count("state", State.VALIDATING)) > 0) {
            pause();
        }
    }

    private static void pause() {
        LockSupport.parkNanos(Duration.ofMillis(50).toNanos());
    }

    private static State state(long id) {
        return Transactions.call(() -> Roundtrip.get(id).state);
    }

    private static Actor actor(String name) {
        return Transactions.call(() -> Actor.of(User.named(name).orElseThrow()));
    }
}
