package org.newsdock.check.mets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.newsdock.testing.Checks.faults;
import static org.newsdock.testing.Checks.messages;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.DeflaterOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.newsdock.check.format.tiff.TiffBuilder;
import org.newsdock.check.model.Edition;
import org.newsdock.check.model.Report;
import org.newsdock.check.profile.Profile;
import org.newsdock.check.yaml.Profiles;
import org.newsdock.demo.deliveries.MetsAlto;
import org.newsdock.demo.deliveries.Newspaper;
import org.newsdock.demo.deliveries.SampleDelivery;
import org.newsdock.io.Algorithm;
import org.newsdock.io.Digests;
import org.newsdock.testing.Bagged;
import org.newsdock.testing.Checks;
import org.newsdock.testing.Samples;

class MetsAltoTest {
    private static final LocalDate DAY = LocalDate.of(1858, 7, 10);
    private static final String METS = "a/mets.xml";
    private static final String IMAGE = "a/images/0002.tif";
    private static final String ALTO = "a/text/0002.xml";
    private static final Profile PROFILE = Profiles.builtIn().named("mets-alto").orElseThrow();

    private Checks check;

    @BeforeEach
    void start(@TempDir Path dir) {
        check = new Checks(dir);
    }

    private static SampleDelivery issue() {
        return MetsAlto.add(MetsAlto.empty("post 1858-RT2"), "a", "Harbour Post", DAY, 3)
                .seal();
    }

    private List<String> with(String path, String from, String to) {
        return faults(check.of(issue().edit(path, from, to).seal()));
    }

    @Test
    void itIsChosenByItsMetsWhichGivesTheContents() {
        Report report = check.of(issue().edit(METS, "ORDER=\"1\"", "ORDER=\"4\" ORDERLABEL=\"iv\""));
        assertThat(faults(report)).isEmpty();
        assertThat(List.of(report.profile(), report.batch(), report.roundtrip()))
                .containsExactly("mets-alto", "post 1858", 2);
        Edition edition = report.contents().get(0);
        assertThat(edition.key()).isEqualTo("Harbour Post/1858-07-10");
        assertThat(edition.day()).isEqualTo(DAY);
        assertThat(edition.labels()).containsExactly("1", "2", "iv");
        assertThat(edition.described().articles()).isEqualTo(3);
        assertThat(edition.pages().get(0).files()).isEqualTo(Map.of("image", IMAGE, "alto", ALTO));
        assertThat(edition.chapters().get(0).page()).isEqualTo("Harbour Post/1858-07-10/3");
    }

    @Test
    void anAbsentPageAnEmptyImageAndAWrongSumAreErrorsAlsoInALayoutOfNames() {
        SampleDelivery delivery =
                issue().put(IMAGE, "").seal().remove("a/images/0003.tif").edit(ALTO, "Skib", "Skab");
        List<String> expected = List.of("tiff " + IMAGE, "named-present a/images/0003.tif", "mets-sum " + ALTO);
        assertThat(faults(check.of(delivery))).isEqualTo(expected);
        assertThat(faults(check.of(delivery, Checks.profile("""
                name: own
                values: {any: {pattern: '.+'}, page: {pattern: '[0-9]{4}'}}
                delivery: {forms: {any: {batch: '{any}'}}}
                folders: {issue: {name: a}}
                files:
                  mets: {in: issue, name: mets.xml, content: mets}
                  page:
                    in: issue
                    name: '{page}'
                    parts:
                      image: {folder: images, ending: .tif, content: tiff, need: optional}
                      alto: {folder: text, ending: .xml, content: alto}
                checksums: {sidecar: .md5, required: false}
                """)))).isEqualTo(expected);
    }

    @Test
    void anHrefIsReadAsProgramsWriteItAndNeverLeadsOut() {
        for (String href : List.of(
                "./images/0002.tif", "file://./images/0002.tif", "FILE:images\\0002.tif", "../a/images/%30002.tif#x")) {
            assertThat(faults(check.of(issue().edit(METS, "images/0002.tif", href))))
                    .as(href)
                    .isSubsetOf("mets-schema " + METS);
        }
        for (String href : List.of(
                "",
                "/etc/passwd",
                "file:///a/images/0002.tif",
                "C:/0002.tif",
                "../../a/images/0002.tif",
                "%2e%2e/%2e%2e/x")) {
            assertThat(with(METS, "images/0002.tif", href))
                    .as(href)
                    .containsExactly("mets-href " + METS, "unnamed " + IMAGE);
        }
        assertThat(messages(check.of(issue().rename(IMAGE, "a/images/0002.TIF")), "named-present")
                        .get(0))
                .contains("0002.TIF", "case counts");
    }

    @Test
    void eachRuleFindsItsFault() {
        assertThat(with(METS, "FILEID=\"IMAGE2\"", "FILEID=\"MODS\"")).containsExactly("mets-idref " + METS);
        assertThat(with(METS, "<fptr FILEID=\"IMAGE2\"/>", "")).containsExactly("page-image " + METS);
        assertThat(with(METS, "ORDER=\"3\"", "ORDER=\"5\"")).containsExactly("page-order " + METS);
        assertThat(with(METS, "1858-07-10", "1858-02-30")).containsExactly("mets-described " + METS);
        assertThat(with(METS, "SHA-256", "MD5")).containsExactly("mets-sum-form " + METS);
        assertThat(with(METS, "</mets>", "")).containsExactly("xml-well-formed " + METS);
        assertThat(with(ALTO, "ID=\"B1\"", "ID=\"B2\"")).containsExactly("mets-area " + METS);
        assertThat(with(ALTO, "WIDTH=\"64\"", "WIDTH=\"66\"")).containsExactly("alto-size " + ALTO);
        assertThat(with(ALTO, "CONTENT=\"Skib\"", "")).containsExactly("alto-schema " + ALTO);
        assertThat(faults(
                        check.of(issue().put(ALTO, "<alto><x ID='B1'/></alto>").seal())))
                .containsExactly("alto-page " + ALTO);
        assertThat(faults(check.of(issue().remove(METS), PROFILE))).containsExactly("required");
    }

    @Test
    void altoOfEveryVersionIsTakenUnlessOneIsDemanded() {
        SampleDelivery three = issue().edit(ALTO, "ns-v4", "ns-v3")
                .edit("a/text/0001.xml", "http://www.loc.gov/standards/alto/ns-v4#", "")
                .seal();
        assertThat(faults(check.of(three))).isEmpty();
        assertThat(messages(
                        check.of(
                                three,
                                Checks.profile(
                                        "{name: own, extends: mets-alto, mets: {parts: {alto: {settings: {versions: [3, 4]}}}}}")),
                        "alto-schema"))
                .contains("Found ALTO 1, expected ALTO 3 or 4.");
    }

    @Test
    void anAreaIsFoundAlsoAmongIdsThatAreNotKept() {
        String blocks = IntStream.range(0, 100)
                .mapToObj(n -> "<TextBlock ID=\"b" + n + "x\"/>")
                .collect(Collectors.joining());
        SampleDelivery many =
                issue().edit(ALTO, "<PrintSpace>", "<PrintSpace>" + blocks).seal();
        assertThat(faults(check.of(many))).isEmpty();
        assertThat(faults(check.of(many.edit(ALTO, "ID=\"B1\"", "ID=\"B2\"").seal())))
                .containsExactly("mets-area " + METS);
    }

    @Test
    void issuesOfOneDayTakeTheNextFreeNumberAndOneThatIsNamedIsNone() {
        SampleDelivery delivery = issue();
        for (String folder : List.of("b", "c", "a/extra")) {
            MetsAlto.add(delivery, folder, "Harbour Post", DAY, 1);
        }
        delivery.edit(
                        "c/mets.xml",
                        "</originInfo>",
                        "</originInfo><part><detail type='edition'><number>02</number></detail></part>")
                .edit(
                        METS,
                        "<fileSec>",
                        "<dmdSec ID='X'><mdRef LOCTYPE='URL' MDTYPE='OTHER' xlink:href='extra/mets.xml'/></dmdSec><fileSec>");
        Report report = check.of(delivery.seal());
        assertThat(report.contents())
                .extracting(Edition::folder, Edition::name)
                .containsExactly(tuple("a", "1858-07-10"), tuple("c", "1858-07-10_2"), tuple("b", "1858-07-10_3"));
        assertThat(faults(report)).containsExactly("unnamed a/extra", "issue-repeats b/mets.xml");
    }

    @Test
    void absentFilesFoldByMets() {
        SampleDelivery delivery = MetsAlto.empty("x");
        IntStream.range(0, 4).forEach(n -> MetsAlto.add(delivery, "i" + n, "Post", DAY.plusDays(n), 4));
        assertThat(faults(check.of(delivery.seal().remove("i0/images")))).containsExactly("named-present i0");
        Report all = check.of(delivery.remove("i1/images").remove("i2/images").remove("i3/images"));
        assertThat(faults(all)).containsExactly("named-present");
        assertThat(all.findings().get(0).members()).hasSize(16);
        assertThat(all.pages()).isEqualTo(16);
    }

    @Test
    void aFileGetsOneMismatchHoweverManySumsItHas() {
        SampleDelivery delivery = issue().remove("transfer_complete");
        delivery.put("SHA512SUMS", Bagged.lines(delivery.files(), Algorithm.SHA512))
                .put(ALTO + ".sha1", Digests.of(delivery.files().get(ALTO), Algorithm.SHA1));
        SampleDelivery bag = Bagged.of(delivery, "1.0", Algorithm.MD5, Algorithm.SHA384);
        assertThat(faults(check.of(bag))).isEmpty();
        assertThat(faults(check.of(bag.edit("data/" + ALTO, "Skib", "Skab")))).containsExactly("mets-sum data/" + ALTO);
        assertThat(faults(check.of(delivery.put("a/notes.txt", "x"))))
                .containsExactly("file-listed a/notes.txt", "unnamed a/notes.txt");
    }

    @Test
    void theLargestSoundImageShowsAPageAndLostDataInAnyIsFound() throws IOException {
        ByteArrayOutputStream deflated = new ByteArrayOutputStream();
        try (DeflaterOutputStream out = new DeflaterOutputStream(deflated)) {
            out.write(new byte[64 * 40]);
        }
        SampleDelivery delivery = issue().put(
                        "a/small.tif",
                        new TiffBuilder()
                                .set(257, 48)
                                .coded(8, deflated.toByteArray())
                                .bytes())
                .edit(
                        METS,
                        "<file ID=\"IMAGE1\"",
                        "<file ID=\"S\"><FLocat LOCTYPE=\"URL\" xlink:href=\"small.tif\"/></file><file ID=\"IMAGE1\"")
                .edit(METS, "<fptr FILEID=\"IMAGE2\"/>", "<fptr FILEID=\"S\"/><fptr FILEID=\"IMAGE2\"/>");
        Report report = check.withPixels(delivery, PROFILE);
        assertThat(report.editions().get(0).pages().get(1).files()).containsEntry("image", IMAGE);
        assertThat(faults(report)).containsExactly("picture-whole a/small.tif");
        assertThat(messages(report, "no-sums")).singleElement().asString().contains("a/small.tif");
        assertThat(check.of(delivery.put(IMAGE, "broken"))
                        .editions()
                        .get(0)
                        .pages()
                        .get(1)
                        .files())
                .containsEntry("image", "a/small.tif");
    }

    @Test
    void aPdfIsHeldToWhatItsPartDemands() {
        SampleDelivery delivery = issue().remove(IMAGE)
                .put("a/2.pdf", Newspaper.page(Samples.DAY, "havneposten", 1, 0))
                .edit(METS, "images/0002.tif", "2.pdf")
                .seal();
        String demanding =
                "{name: own, extends: mets-alto, mets: {parts: {master: {ending: .pdf, use: MASTER, content: pdf, settings: {%s}}}}}";
        assertThat(faults(check.of(delivery))).isEmpty();
        assertThat(faults(check.of(delivery, Checks.profile(demanding.formatted("pdfa: 1b, pages: 1 to 4")))))
                .isEmpty();
        Report report = check.of(delivery, Checks.profile(demanding.formatted("pdfa: 2b, pages: at least 2")));
        assertThat(faults(report)).containsExactly("pdf-one-page a/2.pdf", "pdf-conforms a/2.pdf");
        assertThat(messages(report, "pdf-conforms").get(0)).contains("PDF/A-2b", "clause 6.6.4");
    }
}
