package org.newsdock.check.content;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import org.newsdock.check.drawing.Jpegs;
import org.newsdock.check.drawing.Picture;
import org.newsdock.check.drawing.Size;
import org.newsdock.check.worker.Job;

/** One decode gives both the thumbnail and the measure. */
public record Thumbnail(String file, String target) implements Job<Measure> {
    private static final int SIDE = 400;

    @Override
    public Class<Measure> resultType() {
        return Measure.class;
    }

    @Override
    public Measure call() throws IOException {
        BufferedImage image = PictureInspector.draw(Path.of(file));
        Jpegs.write(Picture.resize(image, new Size(image.getWidth(), image.getHeight()).within(SIDE)), Path.of(target));
        return Measure.of(image);
    }
}
