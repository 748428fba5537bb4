package org.newsdock.check.drawing;

import com.github.jaiimageio.jpeg2000.J2KImageReadParam;
import com.github.jaiimageio.jpeg2000.impl.J2KImageReaderSpi;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import javax.imageio.ImageReader;
import javax.imageio.stream.FileImageInputStream;
import javax.imageio.stream.ImageInputStream;
import org.newsdock.check.image.Jp2Outline;

/** Decodes only the resolution that is needed: with OpenJPEG where it is installed, and otherwise in Java. */
final class Jp2Picture extends Picture {
    private final Path file;
    private final Size size;
    private final int levels;

    Jp2Picture(Path file) throws IOException {
        this.file = file;
        Jp2Outline outline = Jp2Outline.read(file);
        size = new Size(outline.width(), outline.height());
        levels = outline.levels();
    }

    @Override
    public Size size() {
        return size;
    }

    @Override
    BufferedImage decode(Region region, Size result) throws IOException {
        // A pixel short of the wanted size, as rounding makes it, is still the right level.
        Size needed = new Size(Math.max(1, result.width() - 1), Math.max(1, result.height() - 1));
        int halvings = Math.min(levels, 31 - Integer.numberOfLeadingZeros(region.shrink(needed)));
        return OpenJpeg.isInstalled() ? OpenJpeg.decode(file, region, halvings) : decodeInJava(region, halvings);
    }

    BufferedImage decodeInJava(Region region, int halvings) throws IOException {
        ImageReader reader = new J2KImageReaderSpi().createReaderInstance();
        try (ImageInputStream in = new FileImageInputStream(file.toFile())) {
            reader.setInput(in, false, true);
            J2KImageReadParam parameters = new J2KImageReadParam();
            parameters.setResolution(levels - halvings);
            parameters.setSourceRegion(new Rectangle(
                    region.x() >> halvings,
                    region.y() >> halvings,
                    Math.max(1, region.width() >> halvings),
                    Math.max(1, region.height() >> halvings)));
            return reader.read(0, parameters);
        } finally {
            reader.dispose();
        }
    }

    @Override
    public void close() {}
}
