package org.newsdock.cli;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/**
 * After SIGTERM or Ctrl-C, keeps the JVM alive until this is closed. The main thread can then stop things in order:
 * Quarkus first, and the database last.
 */
final class Shutdown implements AutoCloseable {
    private static final long LONGEST_WAIT_SECONDS = 60;

    private final CountDownLatch finished = new CountDownLatch(1);
    private volatile boolean requested;

    private Shutdown() {}

    static Shutdown delay() {
        Shutdown shutdown = new Shutdown();
        Runtime.getRuntime().addShutdownHook(new Thread(shutdown::await, "newsdock-shutdown"));
        return shutdown;
    }

    boolean isRequested() {
        return requested;
    }

    @Override
    public void close() {
        finished.countDown();
    }

    private void await() {
        requested = true;
        try {
            finished.await(LONGEST_WAIT_SECONDS, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
