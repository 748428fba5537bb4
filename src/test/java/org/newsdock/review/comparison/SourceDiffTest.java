package org.newsdock.review.comparison;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SourceDiffTest {
    private static List<String> changes(SourceDiff diff) {
        return diff.lines().stream()
                .filter(line -> line.kind() != SourceDiff.Kind.SAME)
                .map(line -> line.kind().label() + " " + line.text())
                .toList();
    }

    private static String words(int count, String start) {
        return IntStream.range(0, count)
                .mapToObj(i -> "<w>" + start + i + "</w>")
                .collect(Collectors.joining());
    }

    @Test
    void oneChangeIsFoundInALongFileThatIsOneLine() {
        String earlier = words(50_000, "a");
        SourceDiff diff = SourceDiff.of("p", earlier, earlier.replace(">a40000<", ">b<"));
        assertThat(changes(diff)).containsExactly("removed <w>a40000</w>", "added <w>b</w>");
        assertThat(diff.lines()).hasSize(8);
        assertThat(diff.truncated()).isFalse();
    }

    @Test
    void otherLineEndsAreNoChangeAndAnAbsentFileIsEmpty() {
        assertThat(SourceDiff.of("p", "<a>\n<b/>\n</a>\n", "<a>\r\n<b/>\r\n</a>")
                        .lines())
                .isEmpty();
        assertThat(changes(SourceDiff.of("p", "", "<a/>"))).containsExactly("added <a/>");
    }

    @Test
    void filesThatDifferThroughoutAreCutShortAndSaySo() {
        SourceDiff diff = SourceDiff.of("p", words(50_000, "a"), words(50_000, "b"));
        assertThat(diff.lines()).hasSize(400);
        assertThat(diff.truncated()).isTrue();
    }
}
