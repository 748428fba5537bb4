package org.newsdock.review.comparison;

import com.github.difflib.DiffUtils;
import com.github.difflib.UnifiedDiffUtils;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import org.newsdock.check.format.xml.XmlSource;
import org.newsdock.io.Labelled;

/**
 * The lines in which two versions of an XML or text file differ, with a few around them.
 *
 * @param truncated whether there may be more differences than these
 */
public record SourceDiff(String path, List<Line> lines, boolean truncated) {
    private static final int MOST_BYTES = 8 << 20;

    /** The work grows with the square of this. */
    private static final int MOST_COMPARED = 3000;

    private static final int MOST_SHOWN = 400;
    private static final int LONGEST_LINE = 500;
    private static final int CONTEXT = 3;

    /** Many programs write XML as one line. */
    private static final Pattern BREAK = Pattern.compile("\\R|(?<=>)(?=<[^/])");

    public enum Kind implements Labelled {
        SAME,
        REMOVED,
        ADDED,
        GAP
    }

    public record Line(Kind kind, String text) {}

    /** A file that is absent counts as empty. */
    static SourceDiff of(String path, @Nullable Path earlier, @Nullable Path later) throws IOException {
        byte[] before = read(earlier);
        byte[] after = read(later);
        SourceDiff diff = of(path, XmlSource.decode(before), XmlSource.decode(after));
        return new SourceDiff(
                path, diff.lines(), diff.truncated() || Math.max(before.length, after.length) == MOST_BYTES);
    }

    static SourceDiff of(String path, String earlier, String later) {
        List<String> before =
                BREAK.splitAsStream(earlier).filter(line -> !earlier.isEmpty()).toList();
        List<String> after =
                BREAK.splitAsStream(later).filter(line -> !later.isEmpty()).toList();
        int shortest = Math.min(before.size(), after.size());
        int start = 0;
        while (start < shortest && before.get(start).equals(after.get(start))) {
            start++;
        }
        int end = 0;
        while (end < shortest - start
                && before.get(before.size() - 1 - end).equals(after.get(after.size() - 1 - end))) {
            end++;
        }
        List<String> removed = middle(before, start, end);
        List<String> added = middle(after, start, end);
        List<String> unified =
                UnifiedDiffUtils.generateUnifiedDiff("", "", removed, DiffUtils.diff(removed, added), CONTEXT);
        // The first three lines are the two files' names and the first hunk's place.
        List<Line> lines = unified.stream().skip(3).map(SourceDiff::line).toList();
        return new SourceDiff(
                path,
                lines.stream().limit(MOST_SHOWN).toList(),
                lines.size() > MOST_SHOWN || Math.max(removed.size(), added.size()) == MOST_COMPARED);
    }

    private static List<String> middle(List<String> lines, int sameAtStart, int sameAtEnd) {
        int from = Math.max(0, sameAtStart - CONTEXT);
        return lines.subList(from, Math.min(from + MOST_COMPARED, lines.size() - Math.max(0, sameAtEnd - CONTEXT)));
    }

    private static Line line(String unified) {
        String text = StringUtils.abbreviate(unified.substring(1), "…", LONGEST_LINE);
        return switch (unified.charAt(0)) {
            case '+' -> new Line(Kind.ADDED, text);
            case '-' -> new Line(Kind.REMOVED, text);
            case '@' -> new Line(Kind.GAP, "…");
            default -> new Line(Kind.SAME, text);
        };
    }

    private static byte[] read(@Nullable Path file) throws IOException {
        if (file == null) {
            return new byte[0];
        }
        try (InputStream in = Files.newInputStream(file)) {
            return in.readNBytes(MOST_BYTES);
        }
    }
}
