package org.newsdock.check.format.jpeg;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.management.ManagementFactory;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.newsdock.check.content.Inspection;
import org.newsdock.check.format.image.Resolution;
import org.newsdock.io.Limit;

class JpegInspectorTest {
    private static final byte[] BASELINE = jpeg(false);
    private static final byte[] PROGRESSIVE = jpeg(true);
    private static final byte[] CAMERA = withExif(BASELINE, ByteOrder.LITTLE_ENDIAN, 2, 240);
    private static final List<byte[]> SAMPLES = List.of(BASELINE, PROGRESSIVE, CAMERA);

    private static byte[] jpeg(boolean progressive) {
        BufferedImage image = new BufferedImage(24, 16, BufferedImage.TYPE_INT_RGB);
        image.setRGB(0, 0, 24, 16, new Random(1).ints(24 * 16).toArray(), 0, 24);
        ImageWriter writer = ImageIO.getImageWritersByFormatName("jpeg").next();
        ImageWriteParam settings = writer.getDefaultWriteParam();
        settings.setProgressiveMode(progressive ? ImageWriteParam.MODE_DEFAULT : ImageWriteParam.MODE_DISABLED);
        var bytes = new ByteArrayOutputStream();
        try (var out = ImageIO.createImageOutputStream(bytes)) {
            writer.setOutput(out);
            writer.write(null, new IIOImage(image, null, null), settings);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    /** Puts EXIF, with a whole JPEG as its thumbnail, after the JFIF segment. */
    private static byte[] withExif(byte[] jpeg, ByteOrder order, int unit, int dots) {
        ByteBuffer tiff = ByteBuffer.allocate(58 + PROGRESSIVE.length).order(order);
        tiff.putChar((char) (order.equals(ByteOrder.BIG_ENDIAN) ? 0x4d4d : 0x4949))
                .putChar((char) 42)
                .putInt(8)
                .putChar((char) 3);
        tiff.putChar((char) 0x11a).putChar((char) 5).putInt(1).putInt(50);
        tiff.putChar((char) 0x11b).putChar((char) 5).putInt(1).putInt(50);
        tiff.putChar((char) 0x128)
                .putChar((char) 3)
                .putInt(1)
                .putChar((char) unit)
                .putChar((char) 0);
        tiff.putInt(0).putInt(dots * 10).putInt(10).put(PROGRESSIVE);
        return ByteBuffer.allocate(jpeg.length + 10 + tiff.limit())
                .put(jpeg, 0, 20)
                .putChar((char) 0xffe1)
                .putChar((char) (8 + tiff.limit()))
                .put("Exif\0\0".getBytes(UTF_8))
                .put(tiff.array())
                .put(jpeg, 20, jpeg.length - 20)
                .array();
    }

    private static byte[] withJfif(byte[] jpeg, int unit, int across, int down) {
        return ByteBuffer.wrap(jpeg.clone())
                .position(13)
                .put((byte) unit)
                .putChar((char) across)
                .putChar((char) down)
                .array();
    }

    private static Inspection<JpegFacts> inspect(byte[] bytes) throws IOException {
        return new JpegInspector().inspect(new ByteArrayInputStream(bytes));
    }

    private static Resolution resolution(byte[] bytes) throws IOException {
        return inspect(bytes).facts().resolution();
    }

    @Test
    void readsBaselineAndProgressiveWhateverFollowsTheEnd() throws IOException {
        assertThat(inspect(BASELINE).facts()).isEqualTo(new JpegFacts(24, 16, null));
        assertThat(inspect(Arrays.copyOf(PROGRESSIVE, 100_000)).facts()).isEqualTo(new JpegFacts(24, 16, null));
    }

    @Test
    void readsSegmentsOfTheGreatestLength() throws IOException {
        ByteBuffer large = ByteBuffer.allocate(BASELINE.length + 3 * 65_537).put(BASELINE, 0, 2);
        for (int i = 0; i < 3; i++) {
            large.putInt(0xfffeffff).position(large.position() + 65_533);
        }
        assertThat(inspect(large.put(BASELINE, 2, BASELINE.length - 2).array()).facts())
                .isEqualTo(new JpegFacts(24, 16, null));
    }

    @Test
    void takesTheResolutionFromJfifElseFromExif() throws IOException {
        assertThat(resolution(CAMERA)).isEqualTo(new Resolution(240, 240));
        assertThat(resolution(withJfif(CAMERA, 1, 96, 72))).isEqualTo(new Resolution(96, 72));
        assertThat(resolution(withJfif(CAMERA, 2, 100, 100))).isEqualTo(new Resolution(254, 254));
        assertThat(resolution(withExif(BASELINE, ByteOrder.BIG_ENDIAN, 3, 100))).isEqualTo(new Resolution(254, 254));
        assertThat(resolution(withExif(BASELINE, ByteOrder.BIG_ENDIAN, 1, 100))).isNull();
    }

    @Test
    void findsACutAtAnyByteEvenAfterAThumbnail() throws IOException {
        for (byte[] whole : SAMPLES) {
            for (int length = 0; length < whole.length; length++) {
                assertThat(inspect(Arrays.copyOf(whole, length)).findings())
                        .extracting(found -> found.code().label())
                        .containsExactly("image.invalid");
            }
        }
    }

    @Test
    void refusesMarkersWithoutAPicture() throws IOException {
        assertThat(inspect(HexFormat.of().parseHex("ffd8ffd9"))
                        .findings()
                        .get(0)
                        .message())
                .contains("before the picture is complete");
    }

    @Test
    void refusesMorePixelsThanTheLimit() throws IOException {
        int frame = HexFormat.of().formatHex(BASELINE).indexOf("ffc00011") / 2;
        byte[] huge = ByteBuffer.wrap(BASELINE.clone()).putInt(frame + 5, -1).array();
        assertThat(inspect(huge).findings().get(0).message()).contains("65535 by 65535", Limit.PIXELS.variable());
    }

    @Property(seed = "1", tries = 500)
    void anyBytesGiveFactsOrAFinding(@ForAll byte[] bytes, @ForAll @IntRange(max = 0xff) int marker)
            throws IOException {
        givesFactsOrAFinding(bytes);
        givesFactsOrAFinding(ByteBuffer.allocate(bytes.length + 4)
                .putInt(0xffd8ff00 | marker)
                .put(bytes)
                .array());
    }

    @Property(seed = "2", tries = 3000)
    void anyMutationGivesFactsOrAFinding(
            @ForAll @IntRange(max = 2) int sample,
            @ForAll @Size(min = 1, max = 8) List<@IntRange(max = 2500) Integer> places,
            @ForAll byte value)
            throws IOException {
        byte[] bytes = SAMPLES.get(sample).clone();
        places.forEach(place -> bytes[place % bytes.length] = value);
        givesFactsOrAFinding(bytes);
    }

    @Test
    void noStatedLengthOrOffsetDecidesTheMemory() throws IOException {
        for (byte[] sample : SAMPLES) {
            for (int place = 0; place < sample.length - 4; place++) {
                givesFactsOrAFinding(ByteBuffer.wrap(sample.clone())
                        .putInt(place, 0x7fffff7f)
                        .array());
            }
        }
    }

    private static void givesFactsOrAFinding(byte[] bytes) throws IOException {
        Inspection<JpegFacts> result = inspect(bytes);
        assertThat(result.findings()).hasSize(result.facts() == null ? 1 : 0);

        // Measured on a second run, when all classes are loaded.
        var threads = ManagementFactory.getPlatformMXBean(com.sun.management.ThreadMXBean.class);
        long before = threads.getCurrentThreadAllocatedBytes();
        inspect(bytes);
        assertThat(threads.getCurrentThreadAllocatedBytes() - before).isLessThan(100_000);
    }
}
