package org.newsdock.viewer;

import jakarta.enterprise.context.ApplicationScoped;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.concurrent.Semaphore;
import javax.imageio.ImageIO;
import org.newsdock.check.drawing.Picture;
import org.newsdock.check.drawing.Region;
import org.newsdock.store.Store;
import org.newsdock.web.Problem;

/** Draws pages as JPEG, and keeps them by the hash of their file, so that RT2 reuses RT1's. */
@ApplicationScoped
class PageImages {
    private final Store store;
    private final Semaphore cores = new Semaphore(Runtime.getRuntime().availableProcessors(), true);

    PageImages(Store store) {
        this.store = store;
    }

    Path jpeg(Path file, String sha256, int side) throws IOException {
        Path cached = store.area("cache").resolve(sha256 + "-" + side + ".jpg");
        if (!Files.exists(cached)) {
            cores.acquireUninterruptibly();
            try {
                BufferedImage image = draw(file, side);
                Path part = Files.createTempFile(store.area("cache"), "part-", ".jpg");
                ImageIO.write(image, "jpeg", part.toFile());
                Files.move(part, cached, StandardCopyOption.ATOMIC_MOVE);
            } finally {
                cores.release();
            }
        }
        return cached;
    }

    private static BufferedImage draw(Path file, int side) {
try (Picture picture = Picture.open(file)) {
    return picture.draw(Region.of(picture.size()), picture.size().within(side));
} catch (IOException | RuntimeException e) {
            throw Problem.unprocessable("The page cannot be drawn: " + e.getMessage());
        }
    }
}
