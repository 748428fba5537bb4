package org.newsdock.check.format.jp2;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.newsdock.check.engine.Checker;
import org.newsdock.check.model.Delivery;
import org.newsdock.check.model.Finding;
import org.newsdock.check.model.Stage;
import org.newsdock.check.profile.Order;
import org.newsdock.check.profile.Profile;
import org.newsdock.check.profile.ProfileException;
import org.newsdock.check.yaml.Profiles;

/** The coding as a profile gives it. */
class RequiredCodingTest {
    private static final String OWN_LAYOUT = """
            name: own
            delivery: {forms: {any: {batch: box}}}
            files: {scan: {name: scan.jp2, content: jp2}}
            checksums: {sidecar: .md5}
            """;

    @TempDir
    Path folder;

    private static Profile parse(String yaml) {
        return Profiles.builtIn().parse(yaml.getBytes(UTF_8), "own.yaml");
    }

    /** Of a scan with 8 layers, which is otherwise in the default coding. */
    private List<String> messages(String rules) throws IOException {
        Path box = Files.createDirectories(folder.resolve("box"));
        Files.write(
                box.resolve("scan.jp2"),
                Jp2Draft.with(d -> d.main = d.main.replace("0010", "0008")).bytes());
        return new Checker(parse(OWN_LAYOUT + rules), Order.NONE)
                .check(Delivery.scan(box), Set.of(Stage.CONTENT)).findings().stream()
                        .map(Finding::message)
                        .toList();
    }

    @Test
    void aProfileThatGivesNoCodingHasTheDefault() throws IOException {
        String expected = "The image is not coded as required. Found quality layers: 8, expected 16.";
        assertThat(messages("")).containsExactly(expected);
        assertThat(messages("rules: {J2: warning}")).containsExactly(expected);
        assertThat(parse("name: own\nextends: microfilm-2014\nrules: {J2: {description: Ours.}}")
                        .contentCheck("jp2"))
                .isEqualTo(parse(OWN_LAYOUT).contentCheck("jp2"));
    }

    @Test
    void aProfileChangesOrDropsSingleParameters() throws IOException {
        assertThat(messages("rules: {J2: {settings: {layers: 8}}}")).isEmpty();
        assertThat(messages("rules: {J2: {settings: {layers: ~}}}")).isEmpty();
        assertThat(messages("rules: {J2: {settings: ~}}")).isEmpty();
        assertThat(messages("rules: {J2: {settings: {layers: 8, tiles: 512x256, bypass: off}}}"))
                .containsExactly(
                        "The image is not coded as required. Found tiles: 1024 × 1024, expected 512 × 256; bypass: on, expected off.");
    }

    @Test
    void aWrongValueIsRefusedWithItsLine() {
        Map.of(
                        "layers: 0",
                        "a whole number from 1 to 65535",
                        "levels: [[6]]",
                        "found a list, expected a whole number",
                        "tiles: large",
                        "a width and a height",
                        "code-blocks: 128 x 64",
                        "4096 samples at most",
                        "code-blocks: 48 x 48",
                        "powers of two",
                        "progression: RPLC",
                        "one of: LRCP",
                        "bit-depth: 39",
                        "1 to 38",
                        "layer: 8",
                        "Did you mean \"layers\"?")
                .forEach((line, message) -> assertThatThrownBy(
                                () -> parse(
                                        "name: own\nextends: microfilm\nrules:\n  J2:\n    settings:\n      " + line),
                                line)
                        .isInstanceOf(ProfileException.class)
                        .hasMessageStartingWith("own.yaml, line 6: ")
                        .hasMessageContaining(message));
    }

    @Test
    void noOtherRuleTakesSettings() {
        assertThatThrownBy(() -> parse(OWN_LAYOUT + "rules: {J1: {settings: {layers: 8}}}"))
                .hasMessageStartingWith("own.yaml, line 5: unknown key \"settings\"");
    }
}
