package org.newsdock.check.format.jp2;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.newsdock.check.format.jp2.Jp2Draft.COD;
import static org.newsdock.check.format.jp2.Jp2Draft.COLOUR;
import static org.newsdock.check.format.jp2.Jp2Draft.QCD;
import static org.newsdock.check.format.jp2.Jp2Draft.box;
import static org.newsdock.check.format.jp2.Jp2Draft.inspect;
import static org.newsdock.check.format.jp2.Jp2Draft.part;
import static org.newsdock.check.format.jp2.Jp2Draft.text;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.newsdock.check.content.FileFinding;
import org.newsdock.check.content.Inspection;
import org.newsdock.check.engine.Checker;
import org.newsdock.check.model.Delivery;
import org.newsdock.check.model.Finding;
import org.newsdock.check.model.Stage;
import org.newsdock.check.profile.Profile;
import org.newsdock.check.yaml.OrderReader;
import org.newsdock.check.yaml.Profiles;
import org.newsdock.demo.deliveries.Microfilm;

class Jp2InspectorTest {
    private static final String FIVE_LEVELS = "ff530009 00 00 05 04 04 21 01";

    @Test
    void soundFilesHaveASizeAndNoFinding() throws IOException {
        assertThat(inspect(Microfilm.scan(1)).findings()).isEmpty();
        byte[] open = new Jp2Draft().bytes();
        ByteBuffer.wrap(open).putInt(77, 0);
        assertThat(inspect(open)).isEqualTo(Inspection.of(List.of(), new Jp2Facts(1280, 100, List.of(8), true, null)));
        sound(d -> d.after = box("uuid", "00".repeat(20)) + box("xml ", text("<a/>")) + box("free", ""));
        sound(d -> d.after = box("xml ", text("<!DOCTYPE a SYSTEM 'absent.dtd'><a/>")));
        sound(d -> d.main += "ff640006 0001 4869");
        sound(d -> d.tiles = part(0, 1, "") + part(1, 1, "").replace("00000010", "00000000"));
        sound(d -> d.main = COD.replace("00 06", "00 05") + QCD + FIVE_LEVELS.replace("05", "06"));
    }

    @Test
    void invalidBoxesAreNamed() throws IOException {
        invalid("begins as a JPEG", d -> d.start = "ffd8ffe0");
        invalid("signature box (jP) at offset 0 is damaged", d -> d.start = d.start.replace("0d0a", "0a0a"));
        invalid("where the file type box (ftyp) must be", d -> d.start = box("jP  ", "0d0a870a"));
        invalid("brand JPX", d -> d.start = d.start.replaceFirst("6a703220", "6a707820"));
        invalid("second of its kind", d -> d.after = box("jp2h", d.header));
        invalid("does not begin with an image header", d -> d.header = COLOUR + d.header);
        invalid("holds no colour box", d -> d.header = d.header.replace(COLOUR, ""));
        invalid("apart from the other colour boxes", d -> d.header += box("free", "") + COLOUR);
        invalid("gives 12 as its colour space", d -> d.header = d.header.replace("00000011", "0000000c"));
        invalid("ICC profile's size", d -> d.header += box("colr", "020000 00000080"));
        invalid("holds no palette box", d -> d.header += box("cmap", "00000000"));
        invalid("0 bytes of entries, expected 6", d -> d.header += box("cdef", "0001"));
        invalid("0 as its vertical numerator", d -> d.header += box("res ", box("resc", "00".repeat(10))));
        invalid(
                "1280 × 101 pixels, but the codestream has 1280 × 100",
                d -> d.header = d.header.replace("0064", "0065"));
        invalid("another bit depth", d -> d.header = d.header.replace("07 07", "0f 07"));
        invalid("announces a rights box", d -> d.header = d.header.replace("07 00 00", "07 00 01"));
        invalid("not well-formed", d -> d.after = box("xml ", text("<a>")));
        invalid("holds no data", d -> d.after = box("uuid", "00".repeat(16)));
        invalid("holds no URL box", d -> d.after = box("uinf", box("ulst", "0000")));
    }

    @Test
    void invalidCodestreamsAreNamed() throws IOException {
        invalid("no size marker", d -> d.size = "");
        invalid("NEWSDOCK_LIMIT_PIXELS", d -> d.size = d.size.replace("00000500 00000064", "ffffffff ffffffff"));
        invalid("no coding style marker", d -> d.main = QCD);
        invalid("no quantization marker", d -> d.main = COD);
        invalid(
                "(COD) at offset 130 gives 9 as its progression, expected 0 to 4",
                d -> d.main = d.main.replace("06 02", "06 09"));
        invalid("unknown quantization style", d -> d.main = COD + "ff5c0004 03 40");
        invalid("second for component 0", d -> d.main += FIVE_LEVELS + FIVE_LEVELS);
        invalid("control character 0", d -> d.main += "ff640005 0001 00");
        invalid("no marker at offset 150", d -> d.main += "0000");
        invalid("holds 1 of the image's 2 tiles", d -> d.tiles = part(0, 1, ""));
        invalid("2 as its tile number", d -> d.tiles += part(2, 1, ""));
        invalid("only 1 of its 2 parts", d -> d.tiles = part(0, 2, "") + part(1, 1, ""));
        invalid("wrong length or has lost data", d -> d.tiles = d.tiles.replaceFirst("1234", "12"));
        invalid("without its end marker", d -> d.end = "");
    }

    @Test
    void everyCutIsInvalid() throws IOException {
        byte[] whole = new Jp2Draft().bytes();
        for (int length = 0; length < whole.length; length++) {
            assertThat(inspect(Arrays.copyOf(whole, length)).findings())
                    .extracting(FileFinding::rule)
                    .containsExactly("J1");
        }
        assertThat(inspect(Arrays.copyOf(whole, 160)).findings().get(0).message())
                .contains("cut short", "24 bytes more");
    }

    @Test
    void oneFindingNamesAllThatDiffers() throws IOException {
        assertThat(differing(d -> {
                    d.header = d.header.replace("00000011", "00000010").replace("07 07", "0f 07");
                    d.size = d.size.replace("0029 0000", "0029 0001")
                            .replace("00000400", "00000300")
                            .replace("07 01", "0f 01");
                    d.main = "ff52000d 01 00 0001 00 00 03 03 00 00 77" + QCD;
                }))
                .contains(
                        "colour: sRGB",
                        "bit depth: 16",
                        "(Rsiz): 1",
                        "tiles: 768 × 768",
                        "9-7",
                        "levels: 0",
                        "blocks: 32 × 32")
                .contains(
                        "precincts: defined",
                        "bypass: off",
                        "symbols: off",
                        "layers: 1,",
                        "SOP markers: off",
                        "EPH markers: off",
                        "LRCP");
    }

    @Test
    void overridesCount() throws IOException {
        assertThat(differing(d -> d.main = FIVE_LEVELS + d.main))
                .endsWith("Found decomposition levels: 5, expected 6.");
        assertThat(differing(d -> d.tiles = part(0, 1, "") + part(1, 1, FIVE_LEVELS)))
                .contains("levels: 5 in tile 1");
        assertThat(differing(d -> d.tiles = part(0, 1, COD.replace("0010", "0008")) + part(1, 1, "")))
                .contains("layers: 8 in tile 0");
        assertThat(differing(d -> d.main += "ff5f0009 00 00 0010 07 01 04")).contains("progression: CPRL");
    }

    @Test
    void aFileThatIsInvalidInADetailStillHasAnOutline(@TempDir Path folder) throws IOException {
        Path file = Files.write(
                folder.resolve("a.jp2"),
                Jp2Draft.with(d -> d.header = d.end = "").bytes());
        try (SeekableByteChannel channel = Files.newByteChannel(file)) {
            Jp2Outline outline = Jp2Outline.read(channel);
            assertThat(List.of(
                            outline.grid().width(),
                            outline.grid().height(),
                            outline.parts().levels()))
                    .containsExactly(1280, 100, 6);
        }
    }

    @Test
    void thePartsOfATileComeInOrderThoughTilesMayInterleave() throws IOException {
        sound(d -> d.tiles = numbered(1, 0) + numbered(0, 0) + numbered(0, 1) + numbered(1, 1));
        invalid("is part 1 of tile 0, where part 0", d -> d.tiles = numbered(0, 1) + numbered(0, 0) + numbered(1, 0));
        invalid("is part 2 of tile 1, where part 1", d -> d.tiles = numbered(0, 0) + numbered(1, 0) + numbered(1, 2));
        invalid("is part 0 of tile 0, where part 1", d -> d.tiles = numbered(0, 0) + numbered(1, 0) + numbered(0, 0));
    }

    private static String numbered(int tile, int number) {
        return part(tile, 0, "").replace(" 00 00 ", " %02x 00 ".formatted(number));
    }

    @Test
    void anEmptyFileIsReportedOnceUnderAnyProfile(@TempDir Path folder) throws IOException {
        Path batch = Microfilm.batch("400022028241", 1, 1, 1).writeTo(folder);
        Files.write(batch.resolve("WORKSHIFT-ISO-TARGET/Target-000001-0001.jp2"), new byte[0]);
        assertThat(invalidRules(batch, "")).containsExactly("S12");
        assertThat(invalidRules(batch, "rules: {S12: off}")).containsExactly("J1");
        assertThat(invalidRules(batch, "files: {workshift-scan: {parts: {image: {faults: {empty-image: ~}}}}}"))
                .containsExactly("J1");
    }

    private static List<String> invalidRules(Path batch, String change) {
        Profile profile =
                Profiles.builtIn().parse(("name: own\nextends: microfilm\n" + change).getBytes(UTF_8), "own.yaml");
        Checker checker = new Checker(profile, OrderReader.parse(new byte[0], "order.yaml", profile));
        return checker.check(Delivery.scan(batch), Set.of(Stage.CONTENT)).findings().stream()
                .filter(finding -> finding.code().label().equals("image.invalid"))
                .map(Finding::rule)
                .toList();
    }

    private static void sound(Consumer<Jp2Draft> change) throws IOException {
        assertThat(inspect(Jp2Draft.with(change).bytes()).findings()).isEmpty();
    }

    private static void invalid(String words, Consumer<Jp2Draft> change) throws IOException {
        Inspection<Jp2Facts> result = inspect(Jp2Draft.with(change).bytes());
        assertThat(result.findings())
                .as(words)
                .extracting(found -> found.code().label(), FileFinding::rule)
                .containsExactly(tuple("image.invalid", "J1"));
        assertThat(result.findings().get(0).message()).contains(words, "offset");
        assertThat(result.facts()).isNull();
    }

    private static String differing(Consumer<Jp2Draft> change) throws IOException {
        Inspection<Jp2Facts> result = inspect(Jp2Draft.with(change).bytes());
        assertThat(result.findings())
                .extracting(found -> found.code().label(), FileFinding::rule)
                .containsExactly(tuple("image.profile", "J2"));
        assertThat(result.facts()).isNotNull();
        return result.findings().get(0).message();
    }
}
