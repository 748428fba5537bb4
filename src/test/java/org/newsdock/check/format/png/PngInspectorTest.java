package org.newsdock.check.format.png;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.zip.CRC32;
import javax.imageio.ImageIO;
import org.apache.commons.lang3.ArrayUtils;
import org.junit.jupiter.api.Test;
import org.newsdock.check.content.FileFinding;
import org.newsdock.check.content.Inspection;
import org.newsdock.check.format.image.Resolution;
import org.newsdock.check.model.FindingCode;

class PngInspectorTest {
    private static byte[] png() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        ImageIO.write(new BufferedImage(30, 20, BufferedImage.TYPE_BYTE_GRAY), "png", bytes);
        return bytes.toByteArray();
    }

    private static Inspection<PngFacts> inspect(byte[] file) throws IOException {
        return new PngInspector().inspect(new ByteArrayInputStream(file));
    }

    @Test
    void itsSizeAndItsResolutionAreRead() throws IOException {
        byte[] file = png();
        assertThat(inspect(file).facts()).isEqualTo(new PngFacts(30, 20, null));
        ByteBuffer density = ByteBuffer.allocate(21)
                .putInt(9)
                .put("pHYs".getBytes(UTF_8))
                .putInt(10_000)
                .putInt(20_000)
                .put((byte) 1);
        CRC32 crc = new CRC32();
        crc.update(density.array(), 4, 13);
        assertThat(inspect(ArrayUtils.insert(
                                33, file, density.putInt((int) crc.getValue()).array()))
                        .facts())
                .isEqualTo(new PngFacts(30, 20, new Resolution(254, 508)));
    }

    @Test
    void noCutAndNoChangedByteGoesUnseen() throws IOException {
        byte[] file = png();
        for (int at = 0; at < file.length; at++) {
            byte[] changed = file.clone();
            changed[at] ^= (byte) 0x81;
            for (byte[] damaged : List.of(changed, Arrays.copyOf(file, at))) {
                assertThat(inspect(damaged).findings())
                        .map(FileFinding::code)
                        .containsExactly(FindingCode.IMAGE_INVALID);
            }
        }
    }
}
