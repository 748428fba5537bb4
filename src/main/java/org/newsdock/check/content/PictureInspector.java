package org.newsdock.check.content;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.newsdock.check.Limit;
import org.newsdock.check.drawing.Picture;
import org.newsdock.check.drawing.Region;

/** Decodes a picture at reduced size, and measures it. */
public final class PictureInspector implements Inspector<Measure> {
    public static final String NAME = "picture";

    /** Large enough that print is still dark, and not a grey blur. */
    private static final int SIDE = 800;

    @Override
    public Class<Measure> factsType() {
        return Measure.class;
    }

    @Override
    public String version() {
        return "1/" + Limit.PIXELS.value();
    }

    @Override
    public boolean isolated() {
        return true;
    }

    @Override
    public Inspection<Measure> inspect(Path file) {
        try {
            return Inspection.of(List.of(), Measure.of(draw(file)));
        } catch (IOException | RuntimeException e) {
            return undrawable(e);
        }
    }

    public static BufferedImage draw(Path file) throws IOException {
        try (Picture picture = Picture.open(file)) {
            return picture.draw(Region.of(picture.size()), picture.size().within(SIDE));
        }
    }

    public static Inspection<Measure> undrawable(Exception cause) {
        return new Inspection<>(
                List.of(Flaw.of(
                        "image.quality", "picture-draws", "The picture cannot be drawn: " + cause.getMessage())),
                null,
                false);
    }
}
