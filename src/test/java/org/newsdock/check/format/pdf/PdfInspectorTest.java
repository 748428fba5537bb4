package org.newsdock.check.format.pdf;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdfwriter.compress.CompressParameters;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDDocumentNameDictionary;
import org.apache.pdfbox.pdmodel.PDEmbeddedFilesNameTreeNode;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.common.PDStream;
import org.apache.pdfbox.pdmodel.common.filespecification.PDComplexFileSpecification;
import org.apache.pdfbox.pdmodel.common.filespecification.PDEmbeddedFile;
import org.apache.pdfbox.pdmodel.encryption.AccessPermission;
import org.apache.pdfbox.pdmodel.encryption.StandardProtectionPolicy;
import org.apache.pdfbox.pdmodel.graphics.form.PDFormXObject;
import org.apache.pdfbox.pdmodel.interactive.action.PDActionJavaScript;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.newsdock.check.content.FileFinding;
import org.newsdock.check.model.Severity;
import org.newsdock.demo.deliveries.Newspaper;

class PdfInspectorTest {
    private static final byte[] PAGE = Newspaper.page(LocalDate.of(2016, 5, 1), "avisen", 1, 0);

    @TempDir
    Path folder;

    private interface Change {
        void apply(PDDocument pdf) throws IOException;
    }

    private List<FileFinding> findings(byte[] bytes) throws IOException {
        return new PdfInspector(Map.of("pdfa", "1b by clause", "pages", "1"))
                .inspect(Files.write(folder.resolve("page.pdf"), bytes))
                .findings();
    }

    private List<FileFinding> findings(Change change) throws IOException {
        try (PDDocument pdf = Loader.loadPDF(PAGE)) {
            change.apply(pdf);
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            pdf.save(bytes, CompressParameters.NO_COMPRESSION);
            return findings(bytes.toByteArray());
        }
    }

    private static FileFinding only(List<FileFinding> findings, String rule, String words) {
        assertThat(findings).extracting(FileFinding::rule).containsExactly(rule);
        assertThat(findings.get(0).message()).contains(words);
        return findings.get(0);
    }

    @Test
    void aSoundPageHasNoFinding() throws IOException {
        assertThat(findings(PAGE)).isEmpty();
        assertThat(new PdfInspector(Map.of("pdfa", "1b by clause", "pages", "1")).version())
                .matches("\\d+/\\d+\\.\\d+.*");
    }

    @Test
    void whatCannotBeParsedHasThatFindingAlone() throws IOException {
        only(findings(new byte[0]), "pdf-opens", "empty");
        only(findings("<html>".getBytes(UTF_8)), "pdf-opens", "not a PDF");
        only(findings(Arrays.copyOf(PAGE, PAGE.length / 2)), "pdf-opens", "cut short");
    }

    @Test
    void encryptionIsFoundWithOrWithoutAPassword() throws IOException {
        only(
                findings(pdf -> pdf.protect(new StandardProtectionPolicy("owner", "user", new AccessPermission()))),
                "pdf-plain",
                "password");
        only(
                findings(pdf -> pdf.protect(new StandardProtectionPolicy("owner", "", new AccessPermission()))),
                "pdf-plain",
                "Encrypt");
    }

    @Test
    void dataAfterTheEnd() throws IOException {
        byte[] longer = Arrays.copyOf(PAGE, PAGE.length + 20);
        Arrays.fill(longer, PAGE.length, longer.length, (byte) 'x');
        only(findings(longer), "pdf-trailer", "data follows");
    }

    @Test
    void aScript() throws IOException {
        only(
                findings(pdf -> pdf.getDocumentCatalog().setOpenAction(new PDActionJavaScript("1"))),
                "pdf-passive",
                "6.6.1");
    }

    @Test
    void pagesAreCountedAndNotTakenOnTrust() throws IOException {
        only(
                findings(pdf -> {
                    pdf.addPage(new PDPage());
                    pdf.getPages().getCOSObject().setInt(COSName.COUNT, 1);
                }),
                "pdf-one-page",
                "2 pages");
        only(findings(pdf -> pdf.removePage(0)), "pdf-opens", "Pages not found");
    }

    @Test
    void whiteSpaceIsNoTextAndAnAbsentFontNeedsALook() throws IOException {
        only(findings(Newspaper.blankPage()), "pdf-text", "no text");
        assertThat(findings(pdf -> write(pdf, "  \\240")))
                .extracting(FileFinding::rule)
                .contains("pdf-text");
        only(findings(pdf -> write(pdf, "  a")), "pdf-inspect", "a font is not embedded (clause 6.3.4)");
    }

    @Test
    void textInsideAFormCounts() throws IOException {
        assertThat(findings(pdf -> {
                    PDPage page = pdf.getPage(0);
                    PDFormXObject form = new PDFormXObject(new PDStream(pdf, page.getContents()));
                    form.setBBox(page.getMediaBox());
                    form.setResources(page.getResources());
                    page.setResources(new org.apache.pdfbox.pdmodel.PDResources());
                    draw(pdf, "/" + page.getResources().add(form).getName() + " Do");
                }))
                .isEmpty();
    }

    @Test
    void onlyPrinterSettingsAloneAreANotice() throws IOException {
        assertThat(only(findings(pdf -> attach(pdf, "a.joboptions")), "pdf-attachment", "a.joboptions")
                        .atMost())
                .isEqualTo(Severity.NOTICE);
        assertThat(only(findings(pdf -> attach(pdf, "a.joboptions", "b.txt")), "pdf-attachment", "b.txt")
                        .atMost())
                .isNotEqualTo(Severity.NOTICE);
    }

    @Test
    void toleratedClausesShareOneFinding() throws IOException {
        FileFinding finding = only(
                findings(pdf -> {
                    pdf.getDocumentCatalog().setMetadata(null);
                    pdf.getDocumentCatalog().setOutputIntents(List.of());
                }),
                "pdf-tolerated",
                "6.2.3.3");
        assertThat(finding.message()).contains("6.7.2");
    }

    @Test
    void aClauseThatIsNotListedNeedsALook() {
        assertThat(Stream.of("6.2.6", "6.3.2", "6.3.3.3", "6.1.9", "6.2.11", "6.10")
                        .map(clause -> PdfRuleGroup.of(new FailedClause(clause, 1))))
                .containsOnly(PdfRuleGroup.INSPECT);
        assertThat(Stream.of("6.1.2", "6.1.8", "6.1.13", "6.2.3.2", "6.2.10", "6.3.3.2", "6.4", "6.7.11")
                        .map(clause -> PdfRuleGroup.of(new FailedClause(clause, 1))))
                .containsOnly(PdfRuleGroup.TOLERATED);
    }

    private static void write(PDDocument pdf, String text) throws IOException {
        COSDictionary font = new COSDictionary();
        font.setName(COSName.TYPE, "Font");
        font.setName(COSName.SUBTYPE, "Type1");
        font.setName(COSName.BASE_FONT, "Helvetica");
        font.setName(COSName.ENCODING, "WinAnsiEncoding");
        pdf.getPage(0)
                .getResources()
                .getCOSObject()
                .getCOSDictionary(COSName.FONT)
                .setItem("Absent", font);
        draw(pdf, "BT /Absent 12 Tf (" + text + ") Tj ET");
    }

    private static void draw(PDDocument pdf, String operators) throws IOException {
        pdf.getPage(0).setContents(new PDStream(pdf, new ByteArrayInputStream(operators.getBytes(UTF_8))));
    }

    private static void attach(PDDocument pdf, String... names) throws IOException {
        Map<String, PDComplexFileSpecification> files = new TreeMap<>();
        for (String name : names) {
            PDComplexFileSpecification file = new PDComplexFileSpecification();
            file.setFile(name);
            file.setEmbeddedFile(new PDEmbeddedFile(pdf, new ByteArrayInputStream(new byte[] {1})));
            files.put(name, file);
        }
        PDEmbeddedFilesNameTreeNode tree = new PDEmbeddedFilesNameTreeNode();
        tree.setNames(files);
        PDDocumentNameDictionary dictionary = new PDDocumentNameDictionary(pdf.getDocumentCatalog());
        dictionary.setEmbeddedFiles(tree);
        pdf.getDocumentCatalog().setNames(dictionary);
    }
}
