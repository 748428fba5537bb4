package org.newsdock.check.profile;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.newsdock.check.format.tiff.TiffBuilder;
import org.newsdock.check.model.Edition;
import org.newsdock.check.model.Report;
import org.newsdock.check.model.Severity;
import org.newsdock.check.worker.Workers;
import org.newsdock.check.yaml.Profiles;
import org.newsdock.demo.deliveries.MetsAlto;
import org.newsdock.demo.deliveries.SampleDelivery;
import org.newsdock.demo.typesetting.Jp2;
import org.newsdock.testing.Checks;
import org.newsdock.testing.GeneratedDocs;
import org.newsdock.testing.NameListing;

/** Keeps docs/profiles true. With -Dnewsdock.docs.rewrite=true it first rewrites the tables of rules. */
class ProfileDocsTest {
    private static final Path DOCS = Path.of("docs/profiles");

    @TestFactory
    Stream<DynamicTest> eachPageListsTheRulesOfItsProfile() {
        return Profiles.builtIn().all().stream()
                .map(profile -> DynamicTest.dynamicTest(profile.name(), () -> {
                    Path page = DOCS.resolve(profile.name() + ".md");
                    List<List<String>> rows = profile.rules().stream()
                            .sorted(Comparator.comparing(rule -> rule.id().matches("[A-Z][0-9]+") ? 0 : 1))
                            .map(ProfileDocsTest::row)
                            .toList();
                    GeneratedDocs.assertTables(page, List.of("rule", "severity", "requires"), List.of(rows));
                }));
    }

    @TestFactory
    Stream<DynamicTest> theWorkedExampleGivesWhatThePageSays() throws IOException {
        Profile maps = profile(1);
        List<String> texts = blocks("text");
        return Stream.of(
                DynamicTest.dynamicTest("sound", () -> {
                    Report report = box(texts.get(0)).check(maps);
                    assertThat(report.findings()).isEmpty();
                    assertThat(report.editions())
                            .extracting(Edition::title, Edition::name, Edition::pageCount)
                            .containsExactly(tuple("coast", "box 007", 2));
                }),
                DynamicTest.dynamicTest(
                        "faulty",
                        () -> assertThat(box(texts.get(1)).check(maps).findings())
                                .map(it -> it.rule() + " " + it.code() + " " + it.path())
                                .containsExactlyElementsOf(texts.get(2)
                                        .replaceAll(" +", " ")
                                        .lines()
                                        .toList())));
    }

    @Test
    void theExampleOfExtendingChangesTwoRules() throws IOException {
        Profile own = profile(0);
        assertThat(own.rule("Q1").orElseThrow().severity()).isEqualTo(Severity.ERROR);
        assertThat(own.rule("S20").orElseThrow().severity()).isNull();
    }

    @Test
    void theExampleOfACodingChangesTheDefaultsThatThePageLists() throws IOException {
        assertThat(profile(2).contentCheck("jp2").settings())
                .containsEntry("layers", "8")
                .containsEntry("levels", "6")
                .doesNotContainKey("bypass");
        Map<String, String> defaults = Profiles.builtIn()
                .named("microfilm")
                .orElseThrow()
                .contentCheck("jp2")
                .settings();
        assertThat(GeneratedDocs.read(DOCS.resolve("writing-your-own.md")))
                .contains(defaults.entrySet().stream()
                        .map(it -> "| `" + it.getKey() + "` | `" + it.getValue() + "` |")
                        .toList());
    }

    @Test
    void theExampleOfAContractGivesWhatItsPageSays(@TempDir Path dir) throws IOException {
        String page = "a-contract.md";
        Files.writeString(dir.resolve("contract.sch"), blocks(page, "xml").get(0));
        Profile contract = Profiles.builtIn()
                .load(Files.writeString(
                        dir.resolve("contract.yaml"), blocks(page, "yaml").get(0)));
        SampleDelivery delivery = MetsAlto.add(MetsAlto.empty("lot"), "", "Post", LocalDate.of(1858, 7, 10), 2)
                .put(
                        "images/0001.tif",
                        new TiffBuilder().set(282, 200).set(283, 200).bytes())
                .remove("images/0002.tif")
                .edit("mets.xml", "0002.tif", "0002.jp2")
                .edit("mets.xml", "ORDER=\"1\"", "ORDER=\"1\" ORDERLABEL=\"1\"");
        try (Workers encoder = Workers.light(1)) {
            delivery.put("images/0002.jp2", Jp2.of(new BufferedImage(64, 96, BufferedImage.TYPE_BYTE_GRAY), encoder));
        }
        assertThat(contract.warnings()).isEmpty();
        assertThat(new Checks(dir).of(delivery.seal(), contract).findings())
                .filteredOn(finding -> finding.severity() == Severity.ERROR)
                .flatMap(finding -> List.of(finding.rule() + " at " + finding.path(), "  " + finding.message()))
                .containsExactlyElementsOf(blocks(page, "text").get(0).lines().toList());
    }

    private static List<String> row(Rule rule) {
        String severity =
                Optional.ofNullable(rule.severity()).map(Severity::label).orElse("off");
        String forms = rule.forms().isEmpty() ? "" : " (" + String.join(", ", rule.forms()) + " only)";
        return List.of("`" + rule.id() + "`", severity + forms, rule.description());
    }

    private static NameListing box(String paths) {
        NameListing box = new NameListing("maps007-v1");
        paths.lines().forEach(box::add);
        return box;
    }

    private static Profile profile(int block) throws IOException {
        return Profiles.builtIn().parse(blocks("yaml").get(block).getBytes(UTF_8), "example.yaml");
    }

    private static List<String> blocks(String language) throws IOException {
        return blocks("writing-your-own.md", language);
    }

    private static List<String> blocks(String page, String language) throws IOException {
        return Pattern.compile("(?s)```" + language + "\n(.*?)```")
                .matcher(GeneratedDocs.read(DOCS.resolve(page)))
                .results()
                .map(block -> block.group(1))
                .toList();
    }
}
