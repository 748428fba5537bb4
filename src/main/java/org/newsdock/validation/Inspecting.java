package org.newsdock.validation;

import static java.util.Objects.requireNonNull;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import jakarta.annotation.PreDestroy;
import jakarta.enterprise.context.ApplicationScoped;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.newsdock.check.Entry;
import org.newsdock.check.FullDisk;
import org.newsdock.check.content.Inspection;
import org.newsdock.check.content.Inspectors;
import org.newsdock.check.content.LocalInspections;
import org.newsdock.check.content.Measure;
import org.newsdock.check.content.PictureInspector;
import org.newsdock.check.content.Request;
import org.newsdock.check.content.Thumbnail;
import org.newsdock.check.worker.GaveUp;
import org.newsdock.check.worker.JobFailure;
import org.newsdock.store.ImageCache;

/** Inspects stored files on this node. */
@ApplicationScoped
public class Inspecting {
    private final LocalInspections local;
    private final ImageCache images;
    private final Counter inspected;

    Inspecting(
            MeterRegistry registry,
            ImageCache images,
            @ConfigProperty(name = "newsdock.schemas") Optional<String> schemas) {
        this.images = images;
        inspected = Counter.builder("newsdock.inspected.files")
                .description("Files whose content this node has read")
                .register(registry);
        local = new LocalInspections(schemas.map(Path::of).orElse(null), true);
    }

    @PreDestroy
    void stop() {
        local.close();
    }

    public Inspectors inspectors() {
        return local.inspectors();
    }

    /** The requests are all for content, or all for pictures. */
    List<Inspection<?>> inspect(List<Request> requests) throws IOException {
        if (requests.stream().noneMatch(request -> request.check().equals(PictureInspector.NAME))) {
            List<Inspection<?>> results = local.inspect(requests);
            inspected.increment(results.size());
            return results;
        }
        List<Inspection<?>> results = new ArrayList<>();
        for (Request request : requests) {
            results.add(measure(request.file()));
        }
        return results;
    }

    private Inspection<?> measure(Entry file) throws IOException {
        try {
            Path thumbnail = images.thumbnail(requireNonNull(file.sha256()));
            Measure measure = local.workers().run(new Thumbnail(file.location().toString(), thumbnail.toString()));
            images.wrote(thumbnail);
            return Inspection.of(List.of(), measure);
        } catch (JobFailure | GaveUp e) {
            FullDisk.rethrow(e);
            return PictureInspector.undrawable(e);
        }
    }
}
