package org.newsdock.validation;

import static java.util.Objects.requireNonNull;

import jakarta.annotation.PreDestroy;
import jakarta.enterprise.context.ApplicationScoped;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.newsdock.check.Entry;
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

    Inspecting(ImageCache images, @ConfigProperty(name = "newsdock.schemas") Optional<String> schemas) {
        this.images = images;
        local = new LocalInspections(schemas.map(Path::of).orElse(null), true);
    }

    @PreDestroy
    void stop() {
        local.close();
    }

    public Inspectors inspectors() {
        return local.inspectors();
    }

    Inspection<?> inspect(Request request) throws IOException {
        if (!request.check().equals(PictureInspector.NAME)) {
            return local.inspect(request);
        }
        Entry file = request.file();
        try {
            Path thumbnail = images.thumbnail(requireNonNull(file.sha256()));
            Measure measure = local.workers().run(new Thumbnail(file.location().toString(), thumbnail.toString()));
            images.wrote(thumbnail);
            return Inspection.of(List.of(), measure);
        } catch (JobFailure | GaveUp e) {
            return PictureInspector.undrawable(e);
        }
    }
}
