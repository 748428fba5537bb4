package org.newsdock.check.format.pdf;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.interactive.action.PDActionJavaScript;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.newsdock.check.content.FileFinding;

/** Lost content, scripts and text that cannot be searched, each beside a sound file that looks like it. */
class PdfDamageTest {
    private static final String FLATE = "/Filter/FlateDecode";
    private static final String FORM = "/Type/XObject/Subtype/Form/BBox[0 0 600 800]";
    private static final String PICTURE = "/Type/XObject/Subtype/Image/Width 8/Height 8/BitsPerComponent 8";
    private static final String GREY = PICTURE + "/ColorSpace/DeviceGray";
    private static final String SCRIPT = "<</S/JavaScript/JS(1)>>";
    private static final String SIGNATURE = "/Type/Annot/Subtype/Widget/T(s)";
    private static final byte[] WHOLE = Coded.by(
            IntStream.range(0, 200)
                    .mapToObj(i -> i * i % 97 + " w\n")
                    .collect(Collectors.joining())
                    .getBytes(ISO_8859_1),
            "FlateDecode");

    /** Puts coded bytes where the page reaches them; by what the message calls that place. */
    private static final Map<String, BiConsumer<PdfDraft, byte[]>> PLACES = Map.of(
            "content stream", (pdf, coded) -> pdf.content(FLATE, coded),
            "form (resource \"Inner\")",
                    (pdf, coded) -> xobject(
                            pdf,
                            pdf.stream(
                                    FORM + "/Resources<</XObject<</Inner " + pdf.stream(FORM + FLATE, coded) + ">>>>",
                                    new byte[0])),
            "form (resource \"Veil\")",
                    (pdf, coded) -> pdf.resources(
                            "/ExtGState<</Veil<</SMask<</S/Alpha/G " + pdf.stream(FORM + FLATE, coded) + ">>>>>>"),
            "pattern",
                    (pdf, coded) -> pdf.resources("/Pattern<</P "
                            + pdf.stream(
                                    "/PatternType 1/PaintType 1/TilingType 1/BBox[0 0 1 1]/XStep 1/YStep 1/Resources<<>>"
                                            + FLATE,
                                    coded)
                            + ">>"),
            "glyph", (pdf, coded) -> pdf.font("H", pdf.type3("a", pdf.stream(FLATE, coded), "")),
            "annotation's appearance",
                    (pdf, coded) -> pdf.page("/Annots[<</Subtype/Stamp/F 4/Rect[0 0 9 9]/AP<</N "
                            + pdf.stream(FORM + FLATE, coded) + ">>>>]"),
            "font program",
                    (pdf, coded) -> pdf.font(
                            "H",
                            "<</Type/Font/Subtype/Type0/BaseFont/H/Encoding/Identity-H/DescendantFonts[<</Type/Font"
                                    + "/Subtype/CIDFontType2/BaseFont/H/FontDescriptor<</FontName/H/FontFile2 "
                                    + pdf.stream(FLATE, coded) + ">>>>]>>"),
            "picture (resource \"X\")", (pdf, coded) -> xobject(pdf, pdf.stream(GREY + FLATE, coded)),
            "picture's mask",
                    (pdf, coded) ->
                            xobject(pdf, pdf.stream(GREY + "/SMask " + pdf.stream(GREY + FLATE, coded), new byte[64])),
            "picture's table",
                    (pdf, coded) -> xobject(
                            pdf,
                            pdf.stream(
                                    PICTURE + "/ColorSpace[/Indexed/DeviceGray 255 " + pdf.stream(FLATE, coded) + "]",
                                    new byte[64])));

    @TempDir
    Path folder;

    private static PdfDraft xobject(PdfDraft pdf, String reference) {
        return pdf.resources("/XObject<</X " + reference + ">>");
    }

    /** But for the clauses that are tolerated, of which a draft fails several. */
    private List<FileFinding> findings(byte[] pdf) throws IOException {
        return new PdfInspector(Map.of("pdfa", "1b by clause", "pages", "1"))
                .inspect(Files.write(folder.resolve("page.pdf"), pdf)).findings().stream()
                        .filter(finding -> !finding.rule().equals("pdf-tolerated"))
                        .toList();
    }

    private List<String> rules(byte[] pdf) throws IOException {
        return findings(pdf).stream().map(FileFinding::rule).toList();
    }

    /** The same, however the file is laid out. */
    private List<String> rules(PdfDraft pdf) throws IOException {
        List<String> plain = rules(pdf.bytes());
        assertThat(rules(pdf.packed())).as("with object streams").isEqualTo(plain);
        assertThat(rules(pdf.linearised())).as("linearised").isEqualTo(plain);
        assertThat(rules(pdf.updated(catalog -> catalog.setString(COSName.LANG, "da"))))
                .as("updated")
                .isEqualTo(plain);
        return plain;
    }

    @TestFactory
    Stream<DynamicTest> aStreamThatIsCutShortIsFoundWhereverThePageReachesIt() {
        return PLACES.entrySet().stream()
                .map(place -> DynamicTest.dynamicTest(place.getKey(), () -> {
                    PdfDraft sound = new PdfDraft();
                    place.getValue().accept(sound, WHOLE);
                    assertThat(rules(sound)).as(place.getKey()).isEmpty();
                    PdfDraft cut = new PdfDraft();
                    place.getValue().accept(cut, Coded.half(WHOLE));
                    assertThat(rules(cut)).containsExactly("pdf-whole");
                    assertThat(findings(cut.bytes()).get(0).message())
                            .contains("one " + place.getKey(), "is cut short");
                }));
    }

    @Test
    void aPictureInsideTheContentIsJudgedToo() throws IOException {
        assertThat(rules(withInlinePicture(WHOLE))).isEmpty();
        assertThat(rules(withInlinePicture(Coded.half(WHOLE)))).containsExactly("pdf-whole");
    }

    private static PdfDraft withInlinePicture(byte[] coded) {
        return new PdfDraft(
                PdfDraft.TEXT + "BI /W 8 /H 8 /BPC 8 /CS /G /F /Fl ID " + new String(coded, ISO_8859_1) + "\nEI\n");
    }

    @Test
    void damageThatThePageDoesNotShowLosesNothing() throws IOException {
        PdfDraft pdf = new PdfDraft();
        String unused = pdf.stream(FLATE, Coded.half(WHOLE));
        assertThat(rules(pdf.page("/Thumb " + unused + "/PieceInfo<</Editor<</Private " + unused + ">>>>")))
                .isEmpty();
        byte[] corrected = new PdfDraft()
                .content(FLATE, Coded.half(WHOLE))
                .updated(catalog -> page(catalog).getCOSArray(COSName.CONTENTS).remove(1));
        assertThat(rules(corrected)).isEmpty();
    }

    private static COSDictionary page(COSDictionary catalog) {
        return (COSDictionary) catalog.getCOSDictionary(COSName.PAGES)
                .getCOSArray(COSName.KIDS)
                .getObject(0);
    }

    @Test
    void lostTextIsOneFaultButALostPictureHidesNoOther() throws IOException {
        assertThat(rules(new PdfDraft("").content(FLATE, Coded.half(WHOLE)))).containsExactly("pdf-whole");
        PdfDraft pdf = new PdfDraft("");
        assertThat(rules(xobject(pdf, pdf.stream(GREY + FLATE, Coded.half(WHOLE)))))
                .containsExactly("pdf-whole", "pdf-text");
    }

    @Test
    void anObjectThatIsWipedIsLostContent() throws IOException {
        PdfDraft pdf = new PdfDraft(PdfDraft.TEXT + "/X Do");
        byte[] bytes = xobject(pdf, pdf.stream(GREY, new byte[64])).bytes();
        String text = new String(bytes, ISO_8859_1);
        Arrays.fill(
                bytes,
                text.lastIndexOf("endobj", text.indexOf(GREY)) + "endobj\n".length(),
                text.lastIndexOf("\nxref"),
                (byte) 0);
        assertThat(findings(bytes)).extracting(found -> found.code().label()).containsExactly("pdf.unreadable");
    }

    @Test
    void aPictureOfWhichOnlyTheDictionaryIsLeftIsLostContent() throws IOException {
        PdfDraft pdf = new PdfDraft();
        assertThat(rules(xobject(pdf, pdf.add("<<" + GREY + ">>")))).containsExactly("pdf-whole");
    }

    @Test
    void aReferenceToNothingIsNoLoss() throws IOException {
        PdfDraft pdf = new PdfDraft();
        assertThat(rules(pdf.resources("/XObject<</Dropped 99 0 R/Void " + pdf.add("null") + ">>")
                        .bytes()))
                .isEmpty();
    }

    @Test
    void formsAreFollowedToAnyDepthAndRoundACircle() throws IOException {
        PdfDraft pdf = new PdfDraft();
        String inner = pdf.stream(FORM + "/Resources<</XObject<</Self " + pdf.next() + ">>>>", new byte[0]);
        for (int depth = 1; depth < 10_000; depth++) {
            inner = pdf.stream(FORM + "/Resources<</XObject<</X " + inner + ">>>>", new byte[0]);
        }
        try (PDDocument loaded = Loader.loadPDF(xobject(pdf, inner).bytes())) {
            assertThat(PageStreams.of(loaded.getPage(0)))
                    .filteredOn(reached -> reached.kind() == PageStreams.Kind.FORM)
                    .hasSize(10_000);
        }
    }

    @Test
    void aScriptIsFoundWhereverItHangs() throws IOException {
        PdfDraft xfa = new PdfDraft();
        for (PdfDraft pdf : List.of(
                new PdfDraft().catalog("/Names<</JavaScript<</Kids[<</Names[(a)" + SCRIPT + "]>>]>>>>"),
                new PdfDraft().catalog("/Names<</JavaScript<</Names[(a)<</JS(1)>>]>>>>"),
                new PdfDraft().page("/PresSteps<</NA<</S/Java#53cript/J#53(1)>>>>"),
                new PdfDraft().page("/PresSteps<</NA<</S/Rendition/JS(1)>>>>"),
                new PdfDraft().catalog("/OpenAction<</S/URI/URI(JavaScript:1)>>"),
                xfa.catalog("/AcroForm<</Fields[]/XFA[(template) " + xfa.stream("", "<template/>".getBytes(ISO_8859_1))
                        + "]>>"))) {
            assertThat(rules(pdf)).containsExactly("pdf-passive");
        }
    }

    @Test
    void theLastRevisionDecidesWhetherThereIsAScript() throws IOException {
        byte[] added = new PdfDraft().updated(catalog -> page(catalog).setItem("Extra", new PDActionJavaScript("1")));
        assertThat(findings(added))
                .singleElement()
                .extracting(FileFinding::message)
                .isEqualTo("The PDF has active content. It holds a script (JavaScript).");
        byte[] removed = new PdfDraft()
                .catalog("/OpenAction" + SCRIPT)
                .updated(catalog -> catalog.removeItem(COSName.OPEN_ACTION));
        assertThat(rules(removed)).isEmpty();
    }

    @Test
    void namesThatOnlySoundLikeScriptsPass() throws IOException {
        PdfDraft pdf = new PdfDraft()
                .catalog(
                        "/Names<</JavaScript<</Names[]>>>>/AcroForm<</Fields[]>>/OpenAction<</S/URI/URI(/javascript:)>>");
        pdf.resources(
                "/XObject<</JS " + pdf.stream(FORM, new byte[0]) + "/XFA " + pdf.stream(FORM, new byte[0]) + ">>");
        pdf.page("/PieceInfo<</Editor<</Private[<</JS(initials)>> <</S/JavaScript>>]>>>>");
        assertThat(rules(pdf)).isEmpty();
    }

    @Test
    void onlyASignatureThatIsInvisibleAndPassiveMayLackALook() throws IOException {
        assertThat(rules(fields("/FT/Sig/Rect[0 0 0 0]"))).isEmpty();
        assertThat(rules(fields("/FT/Sig/Rect[5 5 90 5]", "/FT/Sig/Rect[0 0 90 20]/F 2")))
                .isEmpty();
        assertThat(rules(fields("/Parent<</FT/Sig>>/Rect[0 0 0 0]"))).isEmpty();
        assertThat(rules(fields("/FT/Sig/Rect[0 0 90 20]/F 4"))).containsExactly("pdf-passive");
        assertThat(rules(fields("/FT/Sig/Rect[0 0 0 0]", "/FT/Tx/Rect[0 0 0 0]")))
                .containsExactly("pdf-passive");
        assertThat(rules(fields("/Parent<</FT/Sig/AA<</K<</S/Named/N/NextPage>>>>>>/Rect[0 0 0 0]")))
                .containsExactly("pdf-passive");
    }

    private static PdfDraft fields(String... keys) {
        PdfDraft pdf = new PdfDraft();
        String fields = Stream.of(keys)
                .map(own -> pdf.add("<<" + SIGNATURE + own + ">>"))
                .collect(Collectors.joining(" "));
        return pdf.catalog("/AcroForm<</Fields[" + fields + "]>>").page("/Annots[" + fields + "]");
    }

    @Test
    void aGlyphCountsIfItIsACharacter() throws IOException {
        assertThat(rules(new PdfDraft("BT /G 10 Tf 50 700 Td (aaa) Tj ET"))).containsExactly("pdf-text");
        assertThat(rules(new PdfDraft("BT /G 10 Tf 50 700 Td (aaa) Tj 3 Tr /F 10 Tf (a) Tj ET")))
                .isEmpty();
        assertThat(rules(mappedTo("00E6"))).isEmpty();
        assertThat(rules(mappedTo("0000"))).containsExactly("pdf-text");
        assertThat(rules(mappedTo("FFFD"))).containsExactly("pdf-text");
    }

    private static PdfDraft mappedTo(String hex) {
        PdfDraft pdf = new PdfDraft("BT /H 10 Tf 50 700 Td (a) Tj ET");
        String map = "begincmap 1 begincodespacerange <00> <FF> endcodespacerange 1 beginbfchar <61> <" + hex
                + "> endbfchar endcmap";
        String glyph = pdf.stream("", "500 0 d0".getBytes(ISO_8859_1));
        return pdf.font("H", pdf.type3("ornament", glyph, "/ToUnicode " + pdf.stream("", map.getBytes(ISO_8859_1))));
    }

    @Test
    void aGlyphCountsIfAnyOfItLiesInTheCropBox() throws IOException {
        for (String inside : List.of("1 0 0 1 96 200", "1 0 0 1 200 94", "-1 0 0 -1 302 302", "0 1 -1 0 305 200")) {
            assertThat(rules(cropped(inside))).as(inside).isEmpty();
        }
        for (String outside :
                List.of("1 0 0 1 94 200", "1 0 0 1 200 92", "1 0 0 1 301 200", "1 0 0 1 200 301", "0 1 -1 0 99 200")) {
            assertThat(rules(cropped(outside))).as(outside).containsExactly("pdf-text");
        }
        assertThat(rules(new PdfDraft("BT /F 10 Tf 650 700 Td (a) Tj ET").page("/CropBox[0 0 900 900]")))
                .as("beyond the MediaBox")
                .containsExactly("pdf-text");
    }

    private static PdfDraft cropped(String matrix) {
        return new PdfDraft("BT /F 10 Tf " + matrix + " Tm (a) Tj ET").tree("/CropBox[300 300 100 100]/Rotate 270");
    }
}
