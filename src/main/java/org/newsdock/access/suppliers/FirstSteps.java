package org.newsdock.access.suppliers;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Named;
import org.jdbi.v3.core.Jdbi;

/** What an administrator has yet to do on a new server. */
@Named
@ApplicationScoped
public class FirstSteps {
    private final Jdbi jdbi;

    FirstSteps(Jdbi jdbi) {
        this.jdbi = jdbi;
    }

    public record Done(boolean supplier, boolean reviewer, boolean order, boolean delivery, boolean decision) {
        public boolean isAll() {
            return supplier && reviewer && decision;
        }
    }

    public Done done() {
        return jdbi.withHandle(
                handle -> handle.createQuery("""
                select exists (select from account where role = 'supplier') as supplier,
                    exists (select from account where role in ('operator', 'manager') and not disabled) as reviewer,
                    exists (select from supplier where standing_order is not null) as "order",
                    exists (select from roundtrip where completed_at is not null) as delivery,
                    exists (select from roundtrip where decision is not null) as decision""").mapTo(Done.class).one());
    }
}
