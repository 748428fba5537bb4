package org.newsdock;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.newsdock.check.model.FindingCode;
import org.newsdock.io.Limit;
import org.newsdock.io.Variable;
import org.newsdock.settings.ServerSetting;
import org.newsdock.settings.Settings;
import org.newsdock.testing.GeneratedDocs;

/** Keeps the lists of finding codes and of settings complete, and the links between the docs whole. */
class ReferenceDocsTest {
    private static final Path SETTINGS = Path.of("docs/settings.md");

    @Test
    void everyFindingCodeIsListed() throws IOException {
        GeneratedDocs.assertTables(
                Path.of("docs/finding-codes.md"),
                List.of("code", "meaning"),
                List.of(Stream.of(FindingCode.values())
                        .map(code -> List.of(quoted(code.label()), code.meaning()))
                        .toList()));
    }

    @Test
    void everySettingIsListedByItsFullName() throws IOException {
        List<List<String>> variables = Stream.of(Variable.values())
                .map(each -> List.of(
                        quoted(each.fullName()),
                        each.standard().isEmpty() ? "none" : quoted(each.standard()),
                        each.meaning()))
                .toList();
        List<List<String>> limits = Stream.of(Limit.values())
                .map(each -> List.of(quoted(each.variable()), quoted(each.standard()), each.meaning()))
                .toList();
        GeneratedDocs.assertTables(
                SETTINGS,
                List.of("variable", "default", "meaning"),
                List.of(
                        rows("", Settings.class),
                        rows("drop.", Settings.DropFolder.class),
                        rows("oidc.", Settings.Oidc.class),
                        variables,
                        limits));
    }

    @Test
    void noSourceOrDocNamesASettingThatIsNotListed() throws IOException {
        String listed = GeneratedDocs.read(SETTINGS);
        Pattern name = Pattern.compile("\\bNEWSDOCK_[A-Z_]*[A-Z]\\b");
        Set<String> named = new TreeSet<>();
        for (Path file : files("(?s).*\\.(java|md|html|properties|yaml)", "src/main", "docs", "docker")) {
            name.matcher(Files.readString(file))
                    .results()
                    .map(MatchResult::group)
                    .forEach(named::add);
        }
        assertThat(named).isNotEmpty().allSatisfy(each -> assertThat(listed).contains("| " + quoted(each) + " |"));
    }

    @Test
    void everyLinkBetweenTheDocsLeadsSomewhere() throws IOException {
        Pattern link = Pattern.compile("\\]\\((?!https?:)([^)#]*)(?:#([^)]+))?\\)");
        List<String> broken = new ArrayList<>();
        for (Path page : files(".*\\.md", "docs", "README.md", "CONTRIBUTING.md")) {
            for (MatchResult found :
                    link.matcher(GeneratedDocs.read(page)).results().toList()) {
                Path target = found.group(1).isEmpty() ? page : page.resolveSibling(found.group(1));
                if (!Files.exists(target)
                        || (found.group(2) != null && !anchors(target).contains(found.group(2)))) {
                    broken.add(page + " " + found.group());
                }
            }
        }
        assertThat(broken).isEmpty();
    }

    private static List<String> anchors(Path page) throws IOException {
        return GeneratedDocs.read(page)
                .lines()
                .filter(line -> line.startsWith("#"))
                .map(line -> line.toLowerCase(Locale.ROOT)
                        .replaceAll("^#+ |[^\\w -]", "")
                        .replace(' ', '-'))
                .toList();
    }

    private static List<Path> files(String pattern, String... roots) throws IOException {
        List<Path> files = new ArrayList<>();
        for (String root : roots) {
            try (Stream<Path> all = Files.walk(Path.of(root))) {
                all.filter(file -> file.toString().matches(pattern)).forEach(files::add);
            }
        }
        return files;
    }

    private static List<List<String>> rows(String prefix, Class<?> mapping) {
        return ServerSetting.in(prefix, mapping).stream()
                .map(setting -> List.of(
                        quoted(setting.variable()),
                        setting.standard()
                                .map(ReferenceDocsTest::quoted)
                                .orElse(setting.meaning().otherwise()),
                        setting.meaning().value()))
                .toList();
    }

    private static String quoted(Object code) {
        return "`" + code + "`";
    }
}
