package org.newsdock.check.drawing;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.awt.image.IndexColorModel;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.newsdock.check.Limit;

/** An open file that can be drawn. Its first bytes tell its format, so a misnamed one can be seen too. */
public abstract class Picture implements Closeable {
    public static Picture open(Path file) throws IOException {
        String start;
        try (InputStream in = Files.newInputStream(file)) {
            start = new String(in.readNBytes(1024), StandardCharsets.ISO_8859_1);
        }
        if (start.isEmpty()) {
            throw new IOException("the file is empty");
        }
        Picture picture = start.startsWith("jP  ", 4)
                ? new Jp2Picture(file)
                : !start.startsWith("\u00ff\u00d8") && start.contains("%PDF-")
                        ? new PdfPicture(file)
                        : new RasterPicture(file);
        if (picture.size().pixels() > Limit.PIXELS.value()) {
            picture.close();
            throw new IOException("it passes " + Limit.PIXELS.describe("pixels"));
        }
        return picture;
    }

    public abstract Size size();

    /** Decodes the region at about the given size, or a larger one. */
    abstract BufferedImage decode(Region region, Size size) throws IOException;

    /** Grey stays grey; all else becomes RGB. */
    public BufferedImage draw(Region region, Size size) throws IOException {
        return resize(decode(region, size), size);
    }

    /** Halves the image step by step, since one large step would skip pixels and make text ragged. */
    public static BufferedImage resize(BufferedImage source, Size size) {
        int type = source.getColorModel().getNumComponents() == 1
                        && source.getColorModel().getPixelSize() == 8
                        && !(source.getColorModel() instanceof IndexColorModel)
                ? BufferedImage.TYPE_BYTE_GRAY
                : BufferedImage.TYPE_INT_RGB;
        BufferedImage image = source;
        while (image.getWidth() != size.width() || image.getHeight() != size.height() || image.getType() != type) {
            BufferedImage next = new BufferedImage(
                    Math.max(size.width(), image.getWidth() / 2), Math.max(size.height(), image.getHeight() / 2), type);
            Graphics2D canvas = next.createGraphics();
            canvas.setRenderingHint(RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
            canvas.drawImage(image, 0, 0, next.getWidth(), next.getHeight(), Color.WHITE, null);
            canvas.dispose();
            image = next;
        }
        return image;
    }
}
