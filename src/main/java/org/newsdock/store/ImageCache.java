package org.newsdock.store;

import jakarta.enterprise.context.ApplicationScoped;
import java.nio.file.Path;

/** Drawn images, kept by the hash of the file that they show, so that RT2 reuses RT1's. Any of them may be deleted. */
@ApplicationScoped
public class ImageCache {
    private final Path root;

    ImageCache(Store store) {
        root = store.area("cache");
    }

    public Path file(String sha256, String name) {
        return root.resolve(sha256.substring(0, 2)).resolve(sha256).resolve(name);
    }

    public Path thumbnail(String sha256) {
        return file(sha256, "thumbnail.jpg");
    }
}
