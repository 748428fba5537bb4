package org.newsdock.viewer.text;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.newsdock.check.format.xml.Element;

/** The lines and the words of an ALTO file of any version, read as a stream. */
public final class Alto {
    private static final int MOST_WORDS = 50_000;
    private static final int LONGEST_WORD = 200;
    private static final Set<String> STREAMED =
            Set.of("String", "SP", "HYP", "Glyph", "TextLine", "TextBlock", "ComposedBlock", "Page");

    private final StringBuilder lines = new StringBuilder();
    private final List<Word> words = new ArrayList<>();
    private String gap = "";
    private boolean truncated;
    /** The latest word, which is held back until the next one shows whether they are one. */
    private @Nullable AltoString held;
    /** Where the boxes of its parts start in {@link #words}. */
    private int heldFrom;

    private boolean heldIsJoined;
    private String gapBeforeHeld = "";
    /** The end of a line that a joined word ran over, and which follows that word instead. */
    private String owedGap = "";

    private @Nullable Element page;

    private Alto() {}

    /** {@code text} is as printed. A part of a divided word also has the {@code whole} word. */
    public record Word(
            String text,

            @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable
            String whole,

            double x,
            double y,
            double width,
            double height) {}

    /** In fractions of the page's width and height. {@code truncated} is true if the page has more. */
    public record Words(List<Word> words, boolean truncated) {}

    static Alto read(Path file) throws IOException {
        Alto alto = new Alto();
        XmlTrees.stream(file, STREAMED, alto::take);
        alto.release();
        return alto;
    }

    /** The text of some runs of a file's elements, each in the order in which they end. */
    static Excerpt textOf(List<List<Element>> runs) {
        Alto alto = new Alto();
        for (List<Element> run : runs) {
            run.forEach(alto::take);
            alto.gap = "\n\n";
        }
        alto.release();
        return alto.text();
    }

    Excerpt text() {
        return Excerpt.of(lines.toString());
    }

    Words words() throws IOException {
        double width = page == null ? 0 : number(page, "WIDTH");
        double height = page == null ? 0 : number(page, "HEIGHT");
        if (!words.isEmpty() && !(width > 0 && height > 0)) {
            throw new IOException("Its Page states no WIDTH and HEIGHT.");
        }
        return new Words(words.stream().map(word -> within(word, width, height)).toList(), truncated);
    }

    private void take(Element element) {
        switch (element.name()) {
            case "String" -> word(element);
            case "HYP" -> {
                if (held != null && gap.equals(" ")) {
                    held = held.hyphenated();
                }
            }
            case "TextLine" -> gap = "\n";
            case "TextBlock" -> gap = "\n\n";
            case "Page" -> page = requireNonNullElse(page, element);
            default -> {}
        }
    }

    private void word(Element string) {
        AltoString next = AltoString.of(string);
        if (next.content().isBlank()) {
            return;
        }
        Optional<String> joined = held == null || held.content().length() > LONGEST_WORD
                ? Optional.empty()
                : held.joinedWith(next, !gap.equals(" "));
        if (joined.isPresent()) {
            held = new AltoString(joined.get(), AltoString.Part.ALL, "");
            heldIsJoined = true;
            owedGap = gap;
        } else {
            release();
            held = next;
            heldFrom = words.size();
            heldIsJoined = false;
            gapBeforeHeld = gap.equals(" ") && !owedGap.isEmpty() ? owedGap : gap;
            owedGap = "";
        }
        gap = " ";
        box(next.content(), string);
    }

    private void box(String text, Element string) {
        Word word = new Word(
                Excerpt.of(text, LONGEST_WORD).text(),
                null,
                number(string, "HPOS"),
                number(string, "VPOS"),
                number(string, "WIDTH"),
                number(string, "HEIGHT"));
        if (page == null && Double.isFinite(word.x() + word.y() + word.width() + word.height())) {
            truncated = words.size() == MOST_WORDS;
            if (!truncated) {
                words.add(word);
            }
        }
    }

    private void release() {
        if (held == null) {
            return;
        }
        if (lines.length() <= Excerpt.LONGEST) {
            lines.append(lines.isEmpty() ? "" : gapBeforeHeld).append(held.alone());
        }
        if (heldIsJoined || !held.whole().isEmpty()) {
            String whole = Excerpt.of(held.alone(), LONGEST_WORD).asRead().text();
            words.subList(heldFrom, words.size())
                    .replaceAll(part -> new Word(part.text(), whole, part.x(), part.y(), part.width(), part.height()));
        }
    }

    private static Word within(Word word, double width, double height) {
        double x = fraction(word.x() / width, 1);
        double y = fraction(word.y() / height, 1);
        return new Word(
                word.text(),
                word.whole(),
                x,
                y,
                fraction(word.width() / width, 1 - x),
                fraction(word.height() / height, 1 - y));
    }

    private static double fraction(double value, double most) {
        return Math.round(Math.max(0, Math.min(most, value)) * 1e5) / 1e5;
    }

    static double number(Element element, String attribute) {
        try {
            return Double.parseDouble(requireNonNullElse(element.attribute(attribute), "NaN"));
        } catch (NumberFormatException e) {
            return Double.NaN;
        }
    }
}
