package org.newsdock.check.drawing;

import com.github.jaiimageio.jpeg2000.J2KImageReadParam;
import com.github.jaiimageio.jpeg2000.impl.J2KImageReaderSpi;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.io.EOFException;
import java.io.IOException;
import java.nio.file.Path;
import javax.imageio.ImageReader;
import javax.imageio.stream.FileImageInputStream;
import javax.imageio.stream.ImageInputStream;

/** Decodes only the resolution that is needed: with OpenJPEG where it is installed, and otherwise in Java. */
final class Jp2Picture extends Picture {
    private static final int CODESTREAM_BOX = 0x6a703263;
    private static final int CODING_STYLE = 0xff52;

    private final Path file;
    private final Size size;
    private final int levels;

    Jp2Picture(Path file) throws IOException {
        this.file = file;
        try (ImageInputStream in = new FileImageInputStream(file.toFile())) {
            toCodestream(in);
            long header = in.getStreamPosition() + 2;
            in.seek(header + 6);
            size = new Size(in.readInt(), in.readInt());
            for (in.seek(header); in.readUnsignedShort() != CODING_STYLE; ) {
                in.skipBytes(Math.max(0, in.readUnsignedShort() - 2));
            }
            in.skipBytes(7);
            levels = in.readUnsignedByte();
        } catch (EOFException e) {
            throw new IOException("the JPEG 2000 header is cut short or damaged", e);
        }
        if (size.width() <= 0 || size.height() <= 0) {
            throw new IOException("the JPEG 2000 header gives no usable size");
        }
    }

    private static void toCodestream(ImageInputStream in) throws IOException {
        while (true) {
            long start = in.getStreamPosition();
            long length = in.readUnsignedInt();
            int type = in.readInt();
            length = length == 1 ? in.readLong() : length;
            if (type == CODESTREAM_BOX) {
                return;
            }
            if (length < 8) {
                throw new EOFException();
            }
            in.seek(start + length);
        }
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
            parameters.setSourceRegion(new Rectangle(region.x() >> halvings, region.y() >> halvings, Math.max(1, region.width() >> halvings), Math.max(1, region.height() >> halvings)));
            return reader.read(0, parameters);
        } finally {
            reader.dispose();
        }
    }

    @Override
    public void close() {}
}
