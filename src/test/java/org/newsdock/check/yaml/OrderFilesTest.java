package org.newsdock.check.yaml;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.newsdock.check.profile.Order;
import org.newsdock.check.profile.Profile;

class OrderFilesTest {
    private static final Profile DAILY =
            Profiles.builtIn().named("newspaper-pdf").orElseThrow();
    private static final Map<String, Set<DayOfWeek>> TITLES =
            new TreeMap<>(Map.of("avis", Set.of(DayOfWeek.FRIDAY), "no", Set.of()));

    @TempDir
    Path folder;

    private Order read(byte[] bytes) throws IOException {
        return OrderReader.read(Files.write(folder.resolve("order.yaml"), bytes), DAILY);
    }

    @Test
    void aFileForCheckIsHeldToTheSameRulesAsOneForTheServer() throws IOException {
        assertThat(read("{\n\t\"titles\": {\n\t\t\"øboen\": [\"sun\"]\n\t}\n}".getBytes(StandardCharsets.UTF_16LE))
                        .titles())
                .isEqualTo(Map.of("øboen", Set.of(DayOfWeek.SUNDAY)));
        assertThat(read("{}".getBytes(UTF_8)).titles()).isEmpty();
        Map.of(
                        "# nothing\n", "empty file",
                        "titles:\n  “avis”: [sun]\n", "line 2: No folder can be named",
                        "titles:\n  s\ufffdndag: [sun]\n", "garbled",
                        "Titel;Dage\navis;man\n", "found a table")
                .forEach((text, cause) ->
                        assertThatThrownBy(() -> read(text.getBytes(UTF_8))).hasMessageContaining(cause));
    }

    @Test
    void aStoredOrderIsStillReadThoughItWouldBeRefusedToday() {
        assertThat(OrderReader.parse("titles: {Ny Avis: [sun]}".getBytes(UTF_8), "order", DAILY)
                        .titles())
                .containsOnlyKeys("Ny Avis");
    }

    @Test
    void newTitlesLeaveOtherKeysAndCommentsInPlace() {
        assertThat(OrderWriter.withTitles("""
                        # Contract 12
                        alto:   yes # since 2016
                        titles:
                          # Weekly
                          avis: &days
                            - mon # by phone
                          gone: *days # closed
                        # Films
                        films: [{from: 1795, to: 1796}]
                        """, "titles", TITLES)).isEqualTo("""
                        # Contract 12
                        alto:   yes # since 2016
                        titles:
                          # Weekly
                          avis: [fri] # by phone
                          'no': []
                        # closed
                        # Films
                        films: [{from: 1795, to: 1796}]
                        """);
        assertThat(OrderWriter.withTitles(
                        "{\"alto\": true, \"titles\": {\"avis\": []}, \"paper\": \"a # b\"} # end", "titles", TITLES))
                .isEqualTo("titles:\n  avis: [fri] # end\n  'no': []\n\"alto\": true\n\"paper\": \"a # b\"\n");
        assertThat(OrderWriter.withTitles("alto: true", "titles", TITLES))
                .isEqualTo("alto: true\ntitles:\n  avis: [fri]\n  'no': []\n");
    }

    @Property(tries = 300, seed = "15")
    void anyTitleIsReadAsItWasWritten(
            @ForAll
                    @StringLength(min = 1, max = 5)
                    @Chars({'n', 'o', 'ø', '0', '7', '.', '-', '_', ' ', ':', '#', '\'', '"', '~', '*'})
                    String title) {
        Map<String, Set<DayOfWeek>> titles = Map.of(title, Set.of(DayOfWeek.MONDAY));
        assertThat(OrderReader.parse(
                                OrderWriter.withTitles("", "titles", titles).getBytes(UTF_8), "order", DAILY)
                        .titles())
                .isEqualTo(titles);
    }
}
