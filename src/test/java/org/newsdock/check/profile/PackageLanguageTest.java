package org.newsdock.check.profile;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.newsdock.testing.Checks.faults;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.newsdock.check.model.Edition;
import org.newsdock.check.model.Report;
import org.newsdock.check.yaml.Profiles;
import org.newsdock.demo.deliveries.SampleDelivery;
import org.newsdock.io.Algorithm;
import org.newsdock.testing.Bagged;
import org.newsdock.testing.Checks;

/** The parts of the language that vendors' packages need. */
class PackageLanguageTest {
    private static final String PROFILE = """
            name: vendor
            values:
              lot: {pattern: '[a-z]+'}
              group: {pattern: '[a-z]+'}
              year: {date: yyyy}
              day: {date: MMdd}
              page: {pattern: '[0-9]{2}'}
            delivery: {forms: {any: {batch: 'lot_{lot}'}}}
            folders:
              group: {name: '{group}', any-depth: true, required: true}
              year: {in: group, name: '{year}', required: true}
              day: {in: year, name: '{day}', browse: {title: '{group}'}}
            files:
              page:
                in: day
                name: '{day}_{page}'
                parts:
                  image: {folder: '{year}_scans/master', ending: .tif}
                  alto: {folder: alto, ending: .xml}
                  metadata: {ending: .xml}
                browse: {kind: page, number: page}
            checksums: {manifest: '{lot}.sha256'}
            """;
    private static final String DAY = "north/town/post/1824/0229/";

    private Checks check;

    @BeforeEach
    void start(@TempDir Path dir) {
        check = new Checks(dir);
    }

    private static SampleDelivery lot(String name) {
        return new SampleDelivery(name, files -> {
                    files.remove("one.sha256");
                    files.put(
                            "one.sha256", Bagged.lines(files, Algorithm.SHA256).getBytes(UTF_8));
                })
                .put(DAY + "1824_scans/master/0229_01.tif", "a")
                .put(DAY + "alto/0229_01.xml", "b")
                .put(DAY + "0229_01.xml", "c")
                .seal();
    }

    private List<String> faultsOf(SampleDelivery delivery) {
        return faults(check.of(delivery, Checks.profile(PROFILE)));
    }

    @Test
    void aPageInSeveralFoldersAtAnyDepthIsOnePageWithADate() {
        Report report = check.of(lot("lot_one-RT2"), Checks.profile(PROFILE));
        assertThat(report.findings()).isEmpty();
        assertThat(Checks.profile(PROFILE).warnings()).isEmpty();
        assertThat(List.of(report.batch(), report.roundtrip())).containsExactly("lot_one", 2);
        assertThat(report.contents())
                .extracting(Edition::title, Edition::day, Edition::pageCount)
                .containsExactly(tuple("post", LocalDate.of(1824, 2, 29), 1));
        assertThat(report.contents().get(0).pages().get(0).files())
                .containsEntry("alto", DAY + "alto/0229_01.xml")
                .containsEntry("metadata", DAY + "0229_01.xml");
        assertThat(check.of(lot("lot_one"), Checks.profile(PROFILE.replace("title: '{group}'", "date: '{year}-12'")))
                        .contents()
                        .get(0)
                        .day())
                .isEqualTo(LocalDate.of(1824, 12, 1));
    }

    @Test
    void itsFaultsAreAtTheirPlaces() {
        assertThat(faultsOf(lot("lot_one").remove(DAY + "alto").seal()))
                .containsExactly("required " + DAY + "alto/0229_01.xml");
        assertThat(faultsOf(lot("lot_one")
                        .put(DAY + "alto/0229_01.tif", "")
                        .put(DAY + "alto/old/a", "")
                        .seal()))
                .containsExactly("no-strays " + DAY + "alto/0229_01.tif", "no-strays " + DAY + "alto/old");
        assertThat(faultsOf(lot("lot_one").put("north/empty/a.txt", "").seal()))
                .containsExactly("required north/empty", "no-strays north/empty/a.txt");
        assertThat(faultsOf(lot("lot_one")
                        .rename(DAY + "1824_scans", DAY + "1823_scans")
                        .rename("north/town/post/1824", "north/town/post/1823")
                        .seal()))
                .containsExactly("names north/town/post/1823/0229");
        assertThat(faultsOf(lot("lot_one").put(DAY + "0229_01.xml", "d")))
                .containsExactly("sum-agrees " + DAY + "0229_01.xml");
        assertThat(faultsOf(lot("lot_two"))).containsExactly("no-strays one.sha256", "required two.sha256");
    }

    @Test
    void everyFormCanBeCorrected() {
        Profile any = Checks.profile(PROFILE.replace("lot_{lot}", "{lot:.+}"));
        assertThat(any.batchName("a-b-RT12")).isEqualTo(new BatchName("a-b", 12));
        assertThat(Profiles.builtIn().named("ndnp").orElseThrow().batchName("batch_a_b-RT2"))
                .isEqualTo(new BatchName("batch_a_b", 2));
        assertThat(Profiles.builtIn()
                        .named("infomedia")
                        .orElseThrow()
                        .batchName("dl_20160913-RT2")
                        .roundtrip())
                .isEqualTo(1);
    }

    @Test
    void whatTheReleaseTookAndHasNoEffectIsAWarningWithItsLine() {
        Map.of(
                        "values: {shelf: {pattern: a}}", "no name holds this value",
                        "rules: {ours: {description: Ours.}}", "nothing in the profile is reported under this rule",
                        "order: {colour: text}", "reads this key of the order",
                        "files: {pages: ~}", "Did you mean \"page\"?",
                        "checks: {more: {use: translatio-metadata}}", "no folder and no content check",
                        "sequences: {more: {of: page, within: film, number: picture, faults: {}}}", "name no rule",
                        "pairs: {more: {each: film, partner: film-xml, by: serial, faults: {missing: S14}}}",
                                "holds {serial}",
                        "folders: {unmatched: {faults: {missing: S16}}}", "not required",
                        "rules: {J2: {severity: off, settings: {layers: 8}}}", "the rule J2 is off")
                .forEach((keys, why) -> assertThat(Checks.profile("name: own\nextends: microfilm\n" + keys)
                                .warnings())
                        .as(keys)
                        .isNotEmpty()
                        .allSatisfy(warning -> assertThat(warning)
                                .startsWith("own.yaml, line 3: this has no effect")
                                .contains(why)));
        assertThat(Checks.profile("name: own\nextends: microfilm\nrules: {J2: ~, file-listed: ~}")
                        .rule("J2")
                        .orElseThrow()
                        .severity())
                .isNull();
    }

    @Test
    void whatIsNewAndHasNoEffectIsRefusedWithItsLine() {
        for (String keys : List.of(
                "folders: {a: {name: a}}",
                "checks: {more: {use: microfilm-metadata}}",
                "checksums: {required: true}",
                "mets: {parts: {ours: {ending: .tif, content: tiff}}}",
                "mets: {parts: {tiff: {settings: {layers: 8}}}}",
                "mets: {parts: {tiff: {schematron: a.sch}}}",
                "mets: {parts: {tiff: {rules: {tiff-coding: off}, settings: {bits: 8}}}}",
                "mets: {parts: {tiff: {rules: {J1: ours}}}}",
                "mets: {parts: {text: {ending: .txt, settings: {a: b}}}}",
                "mets: {parts: {text: {ending: .txt, of: targets}}}")) {
            assertThatThrownBy(() -> Checks.profile("name: own\nextends: mets-alto\n" + keys), keys)
                    .hasMessageStartingWith("own.yaml, line 3: ");
        }
    }

    @Test
    void noBuiltInProfileSaysAnythingIdle() {
        Profiles.builtIn()
                .all()
                .forEach(profile -> assertThat(Checks.profile(profile.source().replaceFirst("name: ", "name: own-"))
                                .warnings())
                        .as(profile.name())
                        // It names the rule for a folder that only a profile which extends it requires.
                        .hasSize(profile.name().equals("microfilm") ? 1 : 0));
    }

    @Test
    void aLibrarysOwnProfileKeepsANameThatIsNowBuiltIn(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("a.yaml"), PROFILE.replace("name: vendor", "name: mets-alto"));
        Profiles profiles = Profiles.withFolder(folder);
        assertThat(profiles.named("mets-alto").orElseThrow().mets()).isNull();
        assertThat(profiles.named("ndnp").orElseThrow().mets()).isNotNull();
    }
}
