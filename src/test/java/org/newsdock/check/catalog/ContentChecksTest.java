package org.newsdock.check.catalog;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.newsdock.check.content.CheckSetting;
import org.newsdock.check.profile.Profile;
import org.newsdock.check.yaml.Profiles;

class ContentChecksTest {
    private static final Path RULES = Path.of("src/main/resources/profiles/rules");

    @Test
    void eachCheckAndComparisonHasARuleFileAndEachFileIsRegistered() throws IOException {
        List<String> expected = Stream.of(
                        ContentChecks.names(),
                        ContentChecks.comparisonNames(),
                        List.of("own-xsd", "own-schematron", "mets-files", "mets-issues"))
                .flatMap(List::stream)
                .map(name -> name + ".yaml")
                .toList();
        try (Stream<Path> files = Files.list(RULES)) {
            assertThat(files.map(file -> file.getFileName().toString())).containsExactlyInAnyOrderElementsOf(expected);
        }
    }

    @Test
    void aCheckBringsTheRulesAndSettingsThatItsRegistrationNames() {
        assertThat(ContentChecks.names()).allSatisfy(name -> {
            ContentCheck check = ContentChecks.named(name);
            Profile profile = using(name);
            if (check.emptyFileRule() != null) {
                assertThat(profile.rule(check.emptyFileRule())).isPresent();
            }
            assertThat(check.settings().keySet())
                    .allSatisfy(rule -> assertThat(profile.rule(check.ruleIds().getOrDefault(rule, rule)))
                            .isPresent());
            assertThat(profile.contentCheck(name).settings().keySet())
                    .isSubsetOf(check.settings().values().stream()
                            .flatMap(List::stream)
                            .map(CheckSetting::key)
                            .toList());
        });
    }

    @Test
    void theManualNamesEveryCheckAndComparison() throws IOException {
        assertThat(Files.readString(Path.of("docs/profiles/writing-your-own.md")))
                .contains(Stream.concat(ContentChecks.names().stream(), ContentChecks.comparisonNames().stream())
                        .map(name -> "`" + name + "`")
                        .toList());
    }

    private static Profile using(String check) {
        return Profiles.builtIn().parse("""
                name: own
                delivery: {forms: {any: {batch: box}}}
                files: {one: {name: one, content: %s}}
                checksums: {sidecar: .md5}
                """.formatted(check).getBytes(UTF_8), "own.yaml");
    }
}
