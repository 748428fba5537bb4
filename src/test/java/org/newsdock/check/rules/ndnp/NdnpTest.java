package org.newsdock.check.rules.ndnp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.newsdock.testing.Checks.faults;
import static org.newsdock.testing.Checks.messages;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDAnnotationLink;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.newsdock.check.format.tiff.TiffBuilder;
import org.newsdock.check.model.Edition;
import org.newsdock.check.model.Page;
import org.newsdock.check.model.PageKind;
import org.newsdock.check.model.Report;
import org.newsdock.check.profile.Profile;
import org.newsdock.check.worker.Workers;
import org.newsdock.demo.deliveries.Newspaper;
import org.newsdock.demo.deliveries.SampleDelivery;
import org.newsdock.demo.typesetting.Jp2;
import org.newsdock.testing.Checks;
import org.newsdock.testing.Samples;

class NdnpTest {
    private static final String REEL = "sn85000001/00100000017";
    private static final String ISSUE = REEL + "/1858071001";
    private static final String METS = ISSUE + "/1858071001.xml";
    private static final String SCAN = ISSUE + "/0007";

    /** The demo's encoder cannot write the programme's coding. */
    private static final Profile ANY_CODING = Checks.profile("{name: own, extends: ndnp, rules: {jp2-coding: off}}");

    private static final String START =
            "<mets xmlns='http://www.loc.gov/METS/' xmlns:xlink='http://www.w3.org/1999/xlink' ";
    private static final String MODS =
            "<dmdSec ID='%s'><mdWrap MDTYPE='MODS'><xmlData><mods xmlns='http://www.loc.gov/mods/v3'>%s</mods></xmlData></mdWrap></dmdSec>";
    private static final String FILE = "<file ID='%1$s' USE='%1$s'><FLocat LOCTYPE='URL' xlink:href='./%2$s'/></file>";

    private static byte[] jp2;

    private Checks check;

    @BeforeAll
    static void encode() {
        try (Workers encoder = Workers.light(1)) {
            jp2 = Jp2.of(new BufferedImage(64, 96, BufferedImage.TYPE_BYTE_GRAY), encoder);
        }
    }

    @BeforeEach
    void start(@TempDir Path dir) {
        check = new Checks(dir);
    }

    private static SampleDelivery batch() {
        String issue = START
                + "TYPE='urn:library-of-congress:ndnp:mets:newspaper:issue' LABEL='The Post (Town, UT), 1858-07-10'>"
                + MODS.formatted(
                        "I",
                        "<identifier type='lccn'>sn85000001</identifier><detail type='edition'><number>1</number></detail>"
                                + "<originInfo><dateIssued>1858-07-10</dateIssued></originInfo>")
                + MODS.formatted(
                        "P1",
                        "<extent unit='pages'><start>1</start></extent><physicalLocation>Town</physicalLocation>"
                                + "<identifier type='reel number'>00100000017</identifier>")
                + MODS.formatted(
                        "P2",
                        "<extent unit='pages'><start>2</start></extent><note type='noteAboutReproduction'>Not digitized, published</note>")
                + "<fileSec><fileGrp>" + FILE.formatted("master", "0007.tif") + FILE.formatted("service", "0007.jp2")
                + FILE.formatted("derivative", "0007.pdf") + FILE.formatted("ocr", "0007.xml") + "</fileGrp></fileSec>"
                + "<structMap><div TYPE='np:issue' DMDID='I'><div TYPE='np:page' DMDID='P1'><fptr FILEID='master'/><fptr FILEID='service'/>"
                + "<fptr FILEID='derivative'/><fptr FILEID='ocr'/></div><div TYPE='np:page' DMDID='P2'/></div></structMap></mets>";
        return new SampleDelivery("batch_xx_heron_ver02", files -> {})
                .put(
                        "batch.xml",
                        "<batch xmlns='http://www.loc.gov/ndnp' name='batch_xx_heron' awardee='xx' awardYear='2020'>"
                                + "<issue lccn='sn85000001' issueDate='1858-07-10' editionOrder='1'>./" + METS
                                + "</issue>"
                                + "<reel reelNumber='00100000017'>" + REEL + "/00100000017.xml</reel></batch>")
                .put(METS, issue)
                .put(
                        REEL + "/00100000017.xml",
                        START + "TYPE='urn:library-of-congress:ndnp:mets:microfilmReel'><fileSec><fileGrp>"
                                + FILE.formatted("master", "target.tif")
                                + "</fileGrp></fileSec><structMap><div><div TYPE='np:target'><fptr FILEID='master'/></div></div></structMap></mets>")
                .put(
                        REEL + "/target.tif",
                        new TiffBuilder().set(282, 72).set(258, 1).bytes())
                .put(SCAN + ".tif", new TiffBuilder().bytes())
                .put(SCAN + ".jp2", jp2)
                .put(SCAN + ".pdf", Newspaper.page(Samples.DAY, "havneposten", 1, 0))
                .put(
                        SCAN + ".xml",
                        "<alto><Description><MeasurementUnit>inch1200</MeasurementUnit><sourceImageInformation><fileName>0007.tif</fileName>"
                                + "</sourceImageInformation></Description><Layout><Page WIDTH='256' HEIGHT='384'/></Layout></alto>");
    }

    private List<String> faultsOf(SampleDelivery batch) {
        return faults(check.of(batch, ANY_CODING));
    }

    @Test
    void itIsChosenAndListedByItsFolders() {
        Report report = check.of(batch());
        assertThat(List.of(report.profile(), report.batch(), report.roundtrip()))
                .containsExactly("ndnp", "batch_xx_heron", 2);
        assertThat(faults(report)).containsExactly("jp2-coding " + SCAN + ".jp2");
        assertThat(messages(report, "jp2-coding").get(0))
                .contains("9-7 irreversible", "expected 25", "expected RLCP")
                .doesNotContain("colour", "origins");
        assertThat(report.contents())
                .extracting(Edition::title, Edition::name, Edition::label, Edition::labels)
                .containsExactly(tuple("sn85000001", "1858071001", "The Post (Town, UT)", List.of("1")));
        assertThat(report.editions())
                .flatMap(Edition::pages)
                .map(Page::kind)
                .containsExactlyInAnyOrder(PageKind.TARGET, PageKind.PAGE, PageKind.MISSING);
        assertThat(report.contents().get(0).pages().get(0).files()).containsEntry("image", SCAN + ".jp2");
    }

    @Test
    void itMayComeInDataAndWithoutAnyTiff() {
        SampleDelivery bare = batch().remove(SCAN + ".tif");
        assertThat(faultsOf(bare)).containsExactly("named-present " + SCAN + ".tif");
        Report report = check.of(
                bare.remove(REEL + "/target.tif")
                        .rename("sn85000001", "data/sn85000001")
                        .rename("batch.xml", "data/BATCH.xml"),
                ANY_CODING);
        assertThat(faults(report)).isEmpty();
        assertThat(messages(report, "all-or-none")).hasSize(1);
    }

    @Test
    void aTwinGivesSumsAndStandsIn() {
        String twin = ISSUE + "/1858071001_1.xml";
        SampleDelivery batch = batch();
        batch.put(twin, batch.files().get(METS))
                .edit(twin, "<file ID='ocr'", "<file SIZE='1' ID='ocr'")
                .edit(twin, "<start>1", "<start>9");
        assertThat(faultsOf(batch)).containsExactly("mets-sum " + SCAN + ".xml");
        assertThat(faultsOf(batch.put(twin, ""))).containsExactly("xml-well-formed " + twin);
        assertThat(faultsOf(batch().rename(METS, twin).rename("batch.xml", "batch_1.xml")))
                .isEmpty();
    }

    @Test
    void eachRuleOfTheLayoutFindsItsFault() {
        assertThat(faultsOf(batch().named("batch_heron"))).containsExactly("delivery-name", "batch-name batch.xml");
        assertThat(faultsOf(batch().remove("batch.xml"))).containsExactly("required batch.xml");
        assertThat(faultsOf(batch().put(REEL + "/1858071701/", "")))
                .containsExactly("required " + REEL + "/1858071701/1858071701.xml");
        assertThat(faultsOf(
                        batch().rename(ISSUE, REEL + "/1858023001").edit("batch.xml", "/1858071001/", "/1858023001/")))
                .containsExactly("folder-name " + REEL + "/1858023001");
        assertThat(faultsOf(batch().rename(METS, ISSUE + "/a.xml")))
                .containsExactly("batch-path batch.xml", "mets-name " + ISSUE + "/a.xml", "batch-lists batch.xml");
        assertThat(faultsOf(batch().rename(ISSUE, "loose").edit("batch.xml", ISSUE, "loose")))
                .containsExactly("mets-place loose/1858071001.xml");
        assertThat(faultsOf(batch().rename(SCAN + ".pdf", ISSUE + "/7.pdf").edit(METS, "0007.pdf", "7.pdf")))
                .containsExactly("page-name " + ISSUE + "/7.pdf");
    }

    @Test
    void eachRuleOfTheContentFindsItsFault() {
        for (List<String> change : List.of(
                List.of("batch.xml", " awardee='xx'", "", "batch-fields"),
                List.of("batch.xml", "editionOrder='1'", "editionOrder='02'", "batch-agrees"),
                List.of(METS, "newspaper:issue", "book", "issue-type"),
                List.of(METS, ">Town<", "><", "issue-fields"),
                List.of(METS, ">1858-07-10<", ">1858-07-11<", "issue-agrees"),
                List.of(METS, "<start>2", "<start>3", "page-numbers"),
                List.of(METS, "<fptr FILEID='ocr'/>", "", "page-set"),
                List.of(METS, ">00100000017<", ">00100000029<", "page-reel"),
                List.of(SCAN + ".xml", ">0007.tif<", "><", "alto-fields"),
                List.of(SCAN + ".xml", "inch1200", "inch", "alto-unit"))) {
            assertThat(faultsOf(batch().edit(change.get(0), change.get(1), change.get(2))))
                    .containsExactly(change.get(3) + " " + change.get(0));
        }
        assertThat(faultsOf(batch().put(
                                SCAN + ".tif",
                                new TiffBuilder()
                                        .set(256, 32)
                                        .set(258, 16)
                                        .set(282, 150)
                                        .bytes())))
                .containsExactly(
                        "jp2-size " + SCAN + ".jp2",
                        "tiff-coding " + SCAN + ".tif",
                        "tiff-resolution " + SCAN + ".tif");
    }

    @Test
    void aLinkInAPdfIsActiveContent() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (PDDocument pdf = Loader.loadPDF(batch().files().get(SCAN + ".pdf"))) {
            pdf.getPage(0).getAnnotations().add(new PDAnnotationLink());
            pdf.save(bytes);
        }
        assertThat(faultsOf(batch().put(SCAN + ".pdf", bytes.toByteArray())))
                .containsExactly("pdf-passive " + SCAN + ".pdf");
    }
}
