package org.newsdock.viewer;

import static java.util.Objects.requireNonNull;

import jakarta.annotation.PreDestroy;
import jakarta.enterprise.context.ApplicationScoped;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.newsdock.check.Entry;
import org.newsdock.check.content.Thumbnail;
import org.newsdock.check.drawing.Draw;
import org.newsdock.check.worker.GaveUp;
import org.newsdock.check.worker.Job;
import org.newsdock.check.worker.JobFailure;
import org.newsdock.check.worker.Workers;
import org.newsdock.store.ImageCache;
import org.newsdock.web.Problem;

/** Draws pages in child processes of its own, so that an operator never waits behind a validation. */
@ApplicationScoped
class PageImages {
    private static final int SIDE = 2000;

    private final ImageCache cache;
    private final Workers workers = new Workers(Runtime.getRuntime().availableProcessors());

    PageImages(ImageCache cache) {
        this.cache = cache;
    }

    @PreDestroy
    void stop() {
        workers.close();
    }

    Path thumbnail(Entry file) throws IOException {
        Path target = cache.thumbnail(requireNonNull(file.sha256()));
        return drawn(target, new Thumbnail(file.location().toString(), target.toString()));
    }

    Path whole(Entry file) throws IOException {
        Path target = cache.file(requireNonNull(file.sha256()), "whole.jpg");
        return drawn(target, new Draw(file.location().toString(), SIDE, target.toString()));
    }

    private Path drawn(Path target, Job<?> job) throws IOException {
        try {
            if (!Files.exists(target)) {
                workers.run(job);
            }
            return target;
        } catch (JobFailure | GaveUp e) {
            throw Problem.unprocessable("The page cannot be drawn: " + e.getMessage());
        }
    }
}
