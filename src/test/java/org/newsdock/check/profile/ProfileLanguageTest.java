package org.newsdock.check.profile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.newsdock.testing.Draft.brief;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.newsdock.check.model.Delivery;
import org.newsdock.check.model.Edition;
import org.newsdock.check.model.Report;
import org.newsdock.check.yaml.OrderReader;
import org.newsdock.check.yaml.Profiles;
import org.newsdock.io.Digests;
import org.newsdock.testing.Draft;

/** A layout that no built-in profile has, which uses the parts of the language that they do not. */
class ProfileLanguageTest {
    private static final String BOXES = """
      name: boxes
      values:
        box: {pattern: '[0-9]+'}
        owner: {pattern: '[a-z]+'}
        day: {date: [yyyy-MM-dd, yyyy-MM]}
        sheet: {pattern: '[0-9]{2}'}
        side: {pattern: '[A-Z]'}
      delivery: {forms: {any: {batch: letters, suffix: '[-v{roundtrip}]'}}}
      folders:
        box: {name: 'box{box}', required: true}
        letter: {in: box, name: '{day}', browse: {title: '{owner}'}}
        lists: {name: lists, required: true}
      files:
        label: {in: box, name: '{owner}.label', binds: owner, required: true, single: true}
        list: {in: lists, name: 'list{box}.csv'}
        sheet:
          in: letter
          name: '{owner}_{sheet}[{side}]'
          parts:
            image: {name: '{owner}_large_{sheet}[{side}]', ending: .jpg}
            thumb: {name: '{owner}_small_{sheet}[{side}]', ending: .jpg, faults: {missing: own}}
            text: {ending: .txt, need: all-or-none, ordered-by: typed}
          browse: {kind: page, number: sheet}
      sequences:
        sheets: {of: sheet, within: box, number: sheet, letter: side, faults: {gap: own, duplicate: own, letter: own}}
      pairs:
        lists: {each: box, partner: list, by: box, faults: {missing: own, orphan: own}}
      checksums: {sidecar: .md5, required: false}
      order: {typed: boolean, owner: text, boxes: date-ranges}
      checks:
        owner: {use: ordered-value, order: owner, file: label, value: owner, rule: own}
        boxes: {use: ordered-ranges, order: boxes, folder: box, date: day, rule: own}
      rules:
        own: {severity: warning, description: A rule of our own.}
      """;
    private static final String MAY = "box1/1901-05/";
    private static final String JUNE = "box1/1901-06-02/";

    @TempDir
    Path dir;

    private static Profile parse(String yaml) {
        return Profiles.builtIn().parse(yaml.getBytes(StandardCharsets.UTF_8), "own.yaml");
    }

    private Draft letters() throws IOException {
        return new Draft(dir, "letters-v4")
                .put(
                        "box1/holm.label",
                        "lists/list1.csv",
                        MAY + "holm_large_07.jpg",
                        MAY + "holm_small_07.jpg",
                        JUNE + "holm_large_08.jpg",
                        JUNE + "holm_small_08.jpg");
    }

    private static List<String> check(Draft draft, String order) {
        return brief(draft.check(parse(BOXES), order));
    }

    @Test
    void aSoundDeliveryMeetsItsOrder() throws IOException {
        Report report = letters()
                .check(parse(BOXES), "{owner: holm, typed: false, boxes: [{from: 1901-05-20, to: 1901-06-02}]}");
        assertThat(report.findings()).isEmpty();
        assertThat(report.roundtrip()).isEqualTo(4);
        assertThat(report.contents())
                .extracting(Edition::title, Edition::name, Edition::pageCount)
                .containsExactly(tuple("holm", "1901-05", 1), tuple("holm", "1901-06-02", 1));
    }

    @Test
    void anotherOrderIsNotMet() throws IOException {
        assertThat(check(letters(), "{owner: berg, typed: true, boxes: [{from: 1901-05-20, to: 1901-06-01}]}"))
                .containsExactly("error required", "warning own", "warning own box1", "warning own box1/holm.label");
    }

    @Test
    void theFileThatBindsAValueIsBlamedWhenAllOthersAgree() throws IOException {
        assertThat(check(letters().move("box1/holm.label", "box1/berg.label"), ""))
                .containsExactly("error name-agrees box1/berg.label");
    }

    @Test
    void partsAreRequiredByTheirSetOrBySiblings() throws IOException {
        assertThat(check(letters().remove(MAY + "holm_small_07.jpg").put(MAY + "holm_07.txt"), ""))
                .containsExactly("error required " + JUNE + "holm_08.txt", "warning own " + MAY + "holm_small_07.jpg");
    }

    @Test
    void aRunSpansFoldersAndPairsSpanBranches() throws IOException {
        Draft draft = letters()
                .put(JUNE + "holm_large_10A.jpg", JUNE + "holm_small_10A.jpg")
                .move("lists/list1.csv", "lists/list2.csv");
        assertThat(check(draft, ""))
                .containsExactly(
                        "warning own box1",
                        "warning own box1",
                        "warning own lists/list1.csv",
                        "warning own lists/list2.csv");
    }

    @Test
    void sidecarsStandInForAManifest() throws IOException {
        Draft draft = letters()
                .write("lists/list1.csv.md5", "0".repeat(32))
                .write("gone.md5", "0".repeat(32))
                .write(MAY + "holm_large_07.jpg.md5", "later");
        draft.write("box1/holm.label.md5", Digests.md5(draft.root().resolve("box1/holm.label")) + " *other\r\n");
        assertThat(check(draft, ""))
                .containsExactly(
                        "error manifest-usable " + MAY + "holm_large_07.jpg.md5",
                        "error file-present gone",
                        "error sum-agrees lists/list1.csv");
    }

    @Test
    void anExtendingProfileChangesRulesAndIsNotChosenByName() throws IOException {
        Path folder = Files.createDirectory(dir.resolve("profiles"));
        Files.write(
                folder.resolve("mild.yaml"),
                "name: mild\r\nextends: newspaper-pdf\r\nrules: {no-strays: notice, no-gaps: off}\r\n"
                        .getBytes(StandardCharsets.UTF_16));
        Profiles profiles = Profiles.withFolder(folder);
        Draft draft = Draft.day(dir, "20160501-RT1", 2)
                .remove(Draft.page(1) + ".pdf", Draft.page(1) + ".xml")
                .put("note")
                .seal();
        assertThat(brief(draft.check(profiles.named("mild").orElseThrow(), "")))
                .containsExactly("notice no-strays note");
        assertThat(profiles.choose(Delivery.of("20160501-RT1", List.of(), List.of()))
                        .map(Profile::name))
                .contains("newspaper-pdf");
    }

    @Test
    void aFaultyProfileIsRefusedWithItsLine() {
        Map.of(
                        "folder: {}", "Did you mean \"folders\"?",
                        "name: again", "already on line 1",
                        "values: {page: {pattern: '[0-9'}}", "expected a regular expression",
                        "folders: {pages: {name: '{titel}'}}", "Did you mean \"title\"?",
                        "folders: {title: {in: pages}}", "lies in itself",
                        "rules: {no-gap: off}", "Did you mean \"no-gaps\"?",
                        "files: {page: {faults: {name: nosuch}}}", "an id from \"rules\"",
                        "rules: [a: b: c]", "not valid YAML")
                .forEach((line, message) -> assertThatThrownBy(
                                () -> parse("name: own\nextends: newspaper-pdf\n" + line), line)
                        .isInstanceOf(ProfileException.class)
                        .hasMessageStartingWith("own.yaml, line 3: ")
                        .hasMessageContaining(message));
    }

    @Test
    void aFaultyOrderIsRefusedWithItsLine() {
        Profile profile = Profiles.builtIn().named("infomedia").orElseThrow();
        assertThatThrownBy(() -> OrderReader.parse(
                        "titles:\n  avisen: [mon, thur]".getBytes(StandardCharsets.UTF_8), "order.yaml", profile))
                .hasMessageStartingWith("order.yaml, line 2: found \"thur\"")
                .hasMessageEndingWith("Did you mean \"thu\"?");
    }
}
