package org.newsdock.check.drawing;

import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.Optional;
import org.apache.commons.io.input.BoundedInputStream;
import org.newsdock.check.format.image.PictureException;
import org.newsdock.check.format.pdf.filters.TiffCodings;
import org.newsdock.check.format.tiff.InvalidTiffException;
import org.newsdock.check.format.tiff.TiffFile;
import org.newsdock.check.format.tiff.TiffPieces;

/** A TIFF. Its decoders fill in what is absent, so its coded data is read apart from them. */
final class TiffPicture extends RasterPicture {
    private final Path file;

    TiffPicture(Path file) throws IOException {
        super(file);
        this.file = file;
    }

    @Override
    public void requireWhole() throws IOException {
        try (FileChannel channel = FileChannel.open(file)) {
            TiffFile tiff = TiffFile.read(channel);
            boolean coded = tiff.compression() != TiffFile.UNCOMPRESSED && !tiff.hasReversedBits();
            for (int i = 0; coded && i < tiff.pieces().count(); i++) {
                requireWhole(tiff, i, channel);
            }
        } catch (InvalidTiffException e) {
            throw PictureException.undrawable(String.valueOf(e.getMessage()));
        }
    }

    private static void requireWhole(TiffFile tiff, int index, FileChannel channel) throws IOException {
        TiffPieces pieces = tiff.pieces();
        InputStream coded = BoundedInputStream.builder()
                .setInputStream(Channels.newInputStream(channel.position(pieces.offset(index))))
                .setMaxCount(pieces.length(index))
                .setPropagateClose(false)
                .get();
        Optional<String> damage = pieces.length(index) == 0
                ? Optional.of("has no bytes")
                : TiffCodings.damage(
                        tiff.compression(), coded, tiff.columns(), tiff.rows(index), tiff.decodedLength(index));
        if (damage.isPresent()) {
            throw PictureException.lostData(pieces.name(index) + " " + damage.get());
        }
    }
}
