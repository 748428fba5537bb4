package org.newsdock.check.format.tiff;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.junit.jupiter.api.Test;
import org.newsdock.check.content.Inspection;
import org.newsdock.check.format.image.Resolution;

class TiffInspectorTest {
    private static Inspection<TiffFacts> inspect(byte[] file, String... settings) throws IOException {
        Map<String, String> required = new HashMap<>();
        for (int i = 0; i < settings.length; i += 2) {
            required.put(settings[i], settings[i + 1]);
        }
        return new TiffInspector(required).inspect(new SeekableInMemoryByteChannel(file));
    }

    private static String fault(byte[] file, String... settings) throws IOException {
        return inspect(file, settings).findings().stream()
                .map(finding -> finding.code() + " " + finding.atMost().label() + " " + finding.message())
                .collect(Collectors.joining("\n"));
    }

    @Test
    void everyShapeThatTheStandardAllowsIsValid() throws IOException {
        int data = TiffBuilder.DATA;
        for (TiffBuilder tiff : List.of(
                new TiffBuilder(),
                new TiffBuilder().bigEndian(),
                new TiffBuilder().big(),
                new TiffBuilder().big().bigEndian(),
                new TiffBuilder().set(65_000, 1, 2, 3),
                new TiffBuilder().set(278, 0xffffffffL).set(273, data).set(279, 6144),
                new TiffBuilder()
                        .set(278, 40)
                        .set(273, data, data + 2560, data + 5120)
                        .set(279, 2560, 2560, 1024),
                new TiffBuilder().set(258, 1).set(279, 256, 256, 256),
                new TiffBuilder()
                        .set(273)
                        .set(279)
                        .set(322, 64)
                        .set(323, 48)
                        .set(324, data, data + 3072)
                        .set(325, 3072, 3072),
                new TiffBuilder()
                        .set(262, 2)
                        .set(277, 3)
                        .set(284, 2)
                        .set(278, 96)
                        .set(273, data, data, data)
                        .set(279, 6144, 6144, 6144),
                new TiffBuilder()
                        .set(262, 6)
                        .set(277, 3)
                        .set(273, data, data, data)
                        .set(279, 3072, 3072, 3072))) {
            assertThat(inspect(tiff.bytes()))
                    .isEqualTo(Inspection.of(List.of(), new TiffFacts(64, 96, new Resolution(300, 300))));
        }
    }

    @Test
    void eachFaultIsNamed() throws IOException {
        byte[] sound = new TiffBuilder().bytes();
        assertThat(fault(new byte[0])).contains("image.invalid error", "it is empty");
        assertThat(fault("GIF89a, and more".getBytes(UTF_8))).contains("TIFF header");
        assertThat(fault(new byte[] {'I', 'I', 42, 0, 0, 0, 0, 0})).contains("no directory");
        assertThat(fault(Arrays.copyOf(sound, 40))).contains("the directory at offset 10 reaches past the end");
        assertThat(fault(Arrays.copyOf(sound, 400))).contains("the value of tag 273");
        assertThat(fault(Arrays.copyOf(sound, sound.length - 1))).contains("strip 3 of 3", "cut off");
        assertThat(fault(new TiffBuilder().next(8).bytes())).contains("loops");
        assertThat(fault(new TiffBuilder().next(99_999).bytes())).contains("the directory at offset 99999");
        assertThat(fault(new TiffBuilder().set(256).bytes())).contains("no width");
        assertThat(fault(new TiffBuilder().set(278, 16).bytes())).contains("calls for 6 strips, but it has 3");
        assertThat(fault(new TiffBuilder().set(279).bytes())).contains("0 byte counts");
        assertThat(fault(new TiffBuilder().set(258, 16).bytes())).contains("has 2048 bytes, and its pixels need 4096");
        assertThat(fault(new TiffBuilder().set(256, 50_000).set(257, 50_000).bytes()))
                .contains("NEWSDOCK_LIMIT_PIXELS");
    }

    @Test
    void aContractsDemandsAreHeld() throws IOException {
        byte[] lzw = new TiffBuilder()
                .set(259, 5)
                .set(296, 3)
                .set(282, 118)
                .set(283, 157)
                .bytes();
        assertThat(fault(lzw, "compression", "none or LZW", "colour", "grey", "dpi", "300 to 400"))
                .isEmpty();
        assertThat(fault(lzw, "compression", "none", "bits", "1 or 16", "colour", "grey"))
                .isEqualTo(
                        "image.profile error The image is not coded as required. Found compression: LZW, expected none; bits: 8, expected 1 or 16.");
        assertThat(fault(lzw, "dpi", "at least 301"))
                .isEqualTo("image.size error Found 300 by 399 dpi, expected at least 301.");
        assertThat(fault(new TiffBuilder().set(296, 1).bytes(), "dpi", "300")).startsWith("image.size warning");
    }

    @Property(seed = "1", tries = 300)
    void noChangeMakesItThrowAndNoCutGoesUnseen(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        byte[] file = (random.nextBoolean()
                        ? new TiffBuilder()
                        : new TiffBuilder().big().bigEndian())
                .bytes();
        assertThat(inspect(Arrays.copyOf(file, random.nextInt(file.length))).facts())
                .isNull();
        for (int change = 0; change < 20; change++) {
            byte[] changed = file.clone();
            for (int i = random.nextInt(4); i >= 0; i--) {
                changed[random.nextInt(200)] = (byte) (random.nextBoolean() ? 0xff : random.nextInt(20));
            }
            Inspection<TiffFacts> result = inspect(changed);
            assertThat(result.findings()).hasSize(result.facts() == null ? 1 : 0);
        }
    }
}
