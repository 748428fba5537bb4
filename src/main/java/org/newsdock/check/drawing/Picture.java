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
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.newsdock.check.format.image.PictureException;
import org.newsdock.io.Limit;

/**
 * An open file that can be drawn. Its first bytes tell its format, so a misnamed one can be seen too. What is wrong with
 * its content is a {@link PictureException}; any other exception is not the picture's fault.
 */
public abstract class Picture implements Closeable {
    private static final int START_BYTES = 1024;

    private final Set<String> caveats = new LinkedHashSet<>();

    public static Picture open(Path file) throws IOException {
        Picture picture = openAsItsFormat(file);
        try {
            requireWithinLimit(picture.size());
        } catch (PictureException e) {
            picture.close();
            throw e;
        }
        return picture;
    }

    private static Picture openAsItsFormat(Path file) throws IOException {
        String start;
        try (InputStream in = Files.newInputStream(file)) {
            start = new String(in.readNBytes(START_BYTES), StandardCharsets.ISO_8859_1);
        }
        if (start.isEmpty()) {
            throw PictureException.undrawable("the file is empty");
        }
        if (start.startsWith("jP  ", 4) || start.startsWith("\u00ff\u004f\u00ff\u0051")) {
            return Jp2Picture.of(file);
        }
        if (start.startsWith("\u00ff\u00d8")) {
            return new JpegPicture(Files.readAllBytes(file));
        }
        if (start.matches("(?s)(II[*+]\0|MM\0[*+]).*")) {
            return new TiffPicture(file);
        }
        return start.contains("%PDF-") ? PdfPicture.of(file) : new RasterPicture(file);
    }

    static void requireWithinLimit(Size size) throws PictureException {
        if (size.pixels() > Limit.PIXELS.value()) {
            throw PictureException.undrawable("it passes " + Limit.PIXELS.describe("pixels"));
        }
    }

    /** Whether it is a page that holds pictures, and not itself one. */
    public boolean isPdf() {
        return this instanceof PdfPicture;
    }

    /** Reads all its coded data, and throws a {@link PictureException} if any is lost. */
    public abstract void requireWhole() throws IOException;

    /** Where what has been read or drawn so far may differ from the picture itself, as clauses. */
    public List<String> caveats() {
        return List.copyOf(caveats);
    }

    final void note(String caveat) {
        caveats.add(caveat);
    }

    /** As it is shown: turned, and without any margin on its grid. */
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
