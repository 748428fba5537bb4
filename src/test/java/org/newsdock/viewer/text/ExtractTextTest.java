package org.newsdock.viewer.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.newsdock.check.format.pdf.PdfDraft;

class ExtractTextTest {
    private static final String HEAD = at(50, 740, 24, "Storm over havnen i nat og i morgen");
    private static final List<String> LEFT =
            List.of(at(50, 700, "Et skib gik"), at(50, 688, "i nat ned ved"), at(50, 676, "det gamle fyr-"));
    private static final List<String> RIGHT =
            List.of(at(130, 700, "taarn, og alle"), at(130, 688, "om bord blev"), at(130, 676, "reddet i land."));
    private static final String FOOT = at(50, 600, "Avisen udkommer alle dage undtagen mandag");
    private static final String STORY =
            "Storm over havnen i nat og i morgen Et skib gik i nat ned ved det gamle fyrtaarn, og alle"
                    + " om bord blev reddet i land. Avisen udkommer alle dage undtagen mandag";

    @TempDir
    Path folder;

    private static String at(int x, int y, String text) {
        return at(x, y, 10, text);
    }

    private static String at(int x, int y, int size, String text) {
        return "BT /H " + size + " Tf " + x + " " + y + " Td (" + text + ") Tj ET\n";
    }

    private static String byColumn() {
        return HEAD + String.join("", LEFT) + String.join("", RIGHT) + FOOT;
    }

    private String shown(String content, String pageKeys) throws IOException {
        PdfDraft pdf =
                new PdfDraft(content).page(pageKeys).font("H", "<</Type/Font/Subtype/Type1/BaseFont/Helvetica>>");
        Path file = Files.write(folder.resolve("page.pdf"), pdf.bytes());
        return Excerpt.of(new ExtractText(file.toString()).call()).asRead().text();
    }

    private String read(String content, String pageKeys) throws IOException {
        return shown(content, pageKeys).replaceAll("\\s+", " ");
    }

    @Test
    void columnsAreReadInTurnHoweverTheyAreDrawn() throws IOException {
        String byRow =
                HEAD + LEFT.get(0) + RIGHT.get(0) + LEFT.get(1) + RIGHT.get(1) + LEFT.get(2) + RIGHT.get(2) + FOOT;
        String lastFirst = FOOT + String.join("", RIGHT) + String.join("", LEFT) + HEAD;
        String bottomUp =
                FOOT + RIGHT.get(2) + RIGHT.get(1) + RIGHT.get(0) + LEFT.get(2) + LEFT.get(1) + LEFT.get(0) + HEAD;
        for (String content : List.of(byColumn(), byRow, lastFirst, bottomUp)) {
            assertThat(read(content, "")).as(content).isEqualTo(STORY);
        }
    }

    @Test
    void aStoryIsReadToItsEndBeforeTheOneBelowIt() throws IOException {
        String first = String.join("", LEFT) + String.join("", RIGHT);
        assertThat(read(first + at(50, 600, "Vejret") + at(50, 588, "Sol"), "")).endsWith("reddet i land. Vejret Sol");
    }

    @Test
    void turnedPagesAndTurnedTextReadAlike() throws IOException {
        for (String turn : List.of("1 0 0 1 0 0", "0 0.7 -0.7 0 600 0", "-1 0 0 -1 600 800", "0 -0.7 0.7 0 0 800")) {
            for (int rotate : new int[] {0, 90, 180, 270}) {
                assertThat(read(turn + " cm\n" + byColumn(), "/Rotate " + rotate + "/CropBox[5 5 595 795]"))
                        .as(turn + ", " + rotate)
                        .isEqualTo(STORY);
            }
        }
        assertThat(read("q 0 1 -1 0 500 100 cm " + at(0, 0, "Foto: Havnen") + "Q\n" + byColumn(), ""))
                .isEqualTo(STORY + " Foto: Havnen");
    }

    @Test
    void aTableAndALooseLineKeepTheirRows() throws IOException {
        String table = at(50, 700, "Havnen")
                + at(200, 700, "30")
                + at(50, 688, "Byen")
                + at(200, 688, "28")
                + at(50, 676, "Broen")
                + at(200, 676, "9");
        assertThat(shown(table, "")).isEqualTo("Havnen 30\nByen 28\nBroen 9");
        String loose = at(50, 700, "En") + at(100, 700, "tynd") + at(50, 688, "linje i en spalte");
        assertThat(shown(loose, "")).isEqualTo("En tynd\nlinje i en spalte");
    }

    @Test
    void textOutsideTheCropBoxIsLeftOutAndLigaturesAreSpelled() throws IOException {
        String content = at(50, 790, "side3.indd") + at(50, 700, "Frisk \\256sk") + "3 Tr " + at(50, 688, "usynlig")
                + at(560, 700, "margen");
        assertThat(shown(content, "/CropBox[20 20 550 770]")).isEqualTo("Frisk fisk\nusynlig");
    }

    private static String turned(double degrees, double x, double y, String text) {
        double cos = Math.cos(Math.toRadians(degrees));
        double sin = Math.sin(Math.toRadians(degrees));
        return String.format(Locale.ROOT, "q %f %f %f %f %f %f cm %sQ\n", cos, sin, -sin, cos, x, y, at(0, 0, text));
    }

    @Test
    void textIsReadAtAnyAngleAndAlongACurve() throws IOException {
        for (int degrees = 0; degrees < 360; degrees += 7) {
            assertThat(read(turned(degrees, 300, 300, "Stort udsalg i dag") + FOOT, ""))
                    .as(degrees + "°")
                    .contains("Stort udsalg i dag", "Avisen udkommer");
        }
        // These letters are all 5.56 points wide.
        StringBuilder arc = new StringBuilder();
        for (int i = 0; i < 9; i++) {
            double degrees = 40 - 10 * i;
            double at = Math.toRadians(degrees + 5);
            arc.append(turned(
                    degrees, 300 - 31.9 * Math.sin(at), 300 + 31.9 * Math.cos(at), "ubuhunden".substring(i, i + 1)));
        }
        assertThat(read(arc.toString(), "")).isEqualTo("ubuhunden");
    }

    @Test
    void aHitHasItsPlaceOnThePageAsItIsShown() throws IOException {
        double[][] corners = {{0.1, 0.1}, {0.9, 0.1}, {0.9, 0.9}, {0.1, 0.9}};
        for (int turns = 0; turns < 4; turns++) {
            shown(at(140, 460, "Hav og land"), "/CropBox[100 100 500 500]/Rotate " + 90 * turns);
            Alto.Word hit = new FindWords(folder.resolve("page.pdf").toString(), "hav")
                    .call()
                    .words()
                    .get(0);
            assertThat(new Rectangle2D.Double(
                                    hit.x() - 0.001, hit.y() - 0.001, hit.width() + 0.002, hit.height() + 0.002)
                            .contains(corners[turns][0], corners[turns][1]))
                    .as("%s after %d turns", hit, turns)
                    .isTrue();
            assertThat(hit.width() * hit.height()).isBetween(0.001, 0.002);
        }
    }
}
