package org.newsdock.check.content;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.newsdock.check.Progress;
import org.newsdock.check.worker.Workers;

/** Inspects files on this machine, on all its cores. */
public final class LocalInspections implements Inspections, AutoCloseable {
    private final Inspectors inspectors;
    private final boolean pixels;
    private final Workers workers = new Workers(Runtime.getRuntime().availableProcessors());

    public LocalInspections(@Nullable Path schemaFolder, boolean pixels) {
        this.inspectors = new Inspectors(schemaFolder);
        this.pixels = pixels;
    }

    public Workers workers() {
        return workers;
    }

    public Inspectors inspectors() {
        return inspectors;
    }

    @Override
    public boolean measuresPixels() {
        return pixels;
    }

    @Override
    public List<Inspection<?>> of(List<Request> requests, Progress progress) {
        progress.start(
                "Content",
                requests.stream().mapToLong(request -> request.file().size()).sum());
        Inspection<?>[] results = new Inspection<?>[requests.size()];
        // Each core takes the next file when it is free, since files differ widely in cost.
        AtomicInteger next = new AtomicInteger();
        IntStream.range(0, Runtime.getRuntime().availableProcessors())
                .parallel()
                .forEach(core -> {
                    for (int i; (i = next.getAndIncrement()) < results.length; ) {
                        results[i] = orUnreadable(requests.get(i));
                        progress.advance(requests.get(i).file().size());
                    }
                });
        return Arrays.asList(results);
    }

    private Inspection<?> orUnreadable(Request request) {
        try {
            return inspect(request);
        } catch (IOException e) {
            return Inspection.failed(Flaw.of(
                    "layout.unexpected", "plain-files", "This file cannot be read, so its content was not checked."));
        }
    }

    /** @throws IOException if the file cannot be read at all */
    public Inspection<?> inspect(Request request) throws IOException {
        Inspector<?> inspector = inspectors.get(request.check());
        Path file = request.file().location();
        return inspector.isolated()
                ? new InspectJob(request.check(), file, inspectors.schemaFolder()).runIn(workers, inspector.factsType())
                : inspector.inspect(file);
    }

    @Override
    public void close() {
        workers.close();
    }
}
