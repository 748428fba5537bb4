package org.newsdock.check.drawing;

import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Iterator;
import javax.imageio.ImageIO;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import javax.imageio.stream.FileImageInputStream;
import javax.imageio.stream.ImageInputStream;
import org.newsdock.check.format.image.PictureException;

/** A PNG, or whatever else ImageIO reads. */
class RasterPicture extends Picture {
    private final ImageInputStream input;
    private final ImageReader reader;
    private final Size size;

    RasterPicture(Path file) throws IOException {
        input = new FileImageInputStream(file.toFile());
        try {
            Iterator<ImageReader> readers = ImageIO.getImageReaders(input);
            if (!readers.hasNext()) {
                throw PictureException.undrawable("the file is no PDF, JPEG 2000, JPEG, TIFF or PNG");
            }
            reader = readers.next();
            reader.setInput(input, false, true);
            size = new Size(reader.getWidth(0), reader.getHeight(0));
        } catch (IOException | RuntimeException e) {
            input.close();
            throw PictureException.undrawable(e);
        }
    }

    @Override
    public Size size() {
        return size;
    }

    /** These decoders cannot be asked, but fail on a picture that ends early. */
    @Override
    public void requireWhole() throws IOException {}

    @Override
    BufferedImage decode(Region region, Size result) throws IOException {
        ImageReadParam parameters = reader.getDefaultReadParam();
        // Skipping pixels saves memory; the last halvings are left to a smoother method.
        int step = Math.max(1, region.shrink(result) / 3);
        parameters.setSourceRegion(new Rectangle(region.x(), region.y(), region.width(), region.height()));
        parameters.setSourceSubsampling(step, step, 0, 0);
        try {
            return reader.read(0, parameters);
        } catch (IOException | RuntimeException e) {
            throw PictureException.undrawable(e);
        }
    }

    @Override
    public void close() throws IOException {
        reader.dispose();
        input.close();
    }
}
