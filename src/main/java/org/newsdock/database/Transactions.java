package org.newsdock.database;

import io.quarkus.narayana.jta.QuarkusTransaction;
import java.util.concurrent.Callable;

/** Transactions for work that grows with a delivery, and may take longer than the usual minute. */
public final class Transactions {
    private static final int SECONDS = 3600;

    private Transactions() {}

    public static <T> T call(Callable<T> work) {
        return QuarkusTransaction.requiringNew().timeout(SECONDS).call(work);
    }

    public static void run(Runnable work) {
        QuarkusTransaction.requiringNew().timeout(SECONDS).run(work);
    }
}
