package org.newsdock.viewer.text;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.newsdock.io.RefusedException;
import org.newsdock.io.Text;

/** Words that must all be in a text, in any case, in an old spelling too, and however its lines are broken. */
public final class SearchQuery {
    private static final int LONGEST = 200;
    private static final int MOST_HITS = 2000;

    private static final int CONTEXT = 90;
    /** It matches a hyphen as well as nothing. */
    private static final String DIVIDED = RunningText.SOFT_HYPHEN;
    /** May stand between any two letters. */
    private static final String ANY_DIVISION = "(?:-?" + DIVIDED + ")?";

    private static final Pattern SPACE = Pattern.compile("[\\h\\v]+");

    /** Spellings that stand for one another. Blackletter writes an umlaut as a small e above, and has a long s and a round r. */
    private static final List<List<String>> SPELLINGS = List.of(
            List.of("a\u0364", "ae", "ä", "æ"),
            List.of("o\u0364", "oe", "ö", "ø"),
            List.of("u\u0364", "ue", "ü"),
            List.of("a\u0366", "aa", "å"),
            List.of("u\u0366", "ů", "u"),
            List.of("ſz", "ſʒ", "ss", "ſs", "ſſ", "ß", "ẞ"),
            List.of("ꝛ", "r"));

    private final List<Pattern> words;
    private final Pattern phrase;
    private final Pattern any;

    /** A stretch of a snippet. */
    public record Piece(String text, boolean marked) {}

    SearchQuery(String typed) {
        List<String> parts = SPACE.splitAsStream(flat(typed).replace(DIVIDED, ""))
                .filter(word -> !word.isEmpty())
                .map(SearchQuery::expression)
                .toList();
        words = parts.stream().map(SearchQuery::compile).toList();
        phrase = compile(String.join(" ", parts));
        any = compile(phrase.pattern() + "|" + String.join("|", parts));
    }

    public static String withinLimit(String typed) {
        if (typed.length() > LONGEST) {
            throw RefusedException.invalid("'q' passes the limit of " + LONGEST + " characters.");
        }
        return typed;
    }

    /** The whole text, with each of the words marked. */
    List<Piece> marked(String shown) {
        String text = Text.nfc(shown);
        List<Piece> pieces = new ArrayList<>();
        int from = 0;
        for (Matcher found = any.matcher(text);
                !words.isEmpty() && pieces.size() < 2 * MOST_HITS && found.find();
                from = found.end()) {
            pieces.add(piece(text.substring(from, found.start()), false));
            pieces.add(piece(found.group(), true));
        }
        pieces.add(piece(text.substring(from), false));
        return pieces;
    }

    /** Those of a page's words that hold one of these. Both parts of a divided word are hits. */
    Alto.Words among(List<Alto.Word> page) {
        Set<Alto.Word> hits = new LinkedHashSet<>();
        for (int i = 0; i < page.size() && !words.isEmpty(); i++) {
            Alto.Word word = page.get(i);
            if (isIn(word.text()) || (word.whole() != null && isIn(word.whole()))) {
                hits.add(word);
            } else if (i + 1 < page.size()
                    && RunningText.endsInHyphen(word.text())
                    && !isIn(page.get(i + 1).text())
                    && isIn(word.text() + "\n" + page.get(i + 1).text())) {
                hits.addAll(page.subList(i, i + 2));
            }
        }
        return new Alto.Words(hits.stream().limit(MOST_HITS).toList(), hits.size() > MOST_HITS);
    }

    private boolean isIn(String text) {
        return any.matcher(flat(text)).find();
    }

    /** Around the words as a phrase, or else around the first of them. Empty unless the text has them all. */
    List<Piece> snippet(String delivered) {
        String text = flat(delivered);
        if (words.isEmpty()
                || !words.stream().allMatch(word -> word.matcher(text).find())) {
            return List.of();
        }
        MatchResult first = phrase.matcher(text)
                .results()
                .findFirst()
                .or(() -> any.matcher(text).results().findFirst())
                .orElseThrow();
        int from = boundary(text, first.start() - CONTEXT);
        int to = boundary(text, first.end() + CONTEXT);
        List<Piece> pieces = new ArrayList<>();
        String lead = from > 0 ? "…" : "";
        for (Matcher found = any.matcher(text).region(from, to); found.find(); from = found.end(), lead = "") {
            pieces.add(piece(lead + text.substring(from, found.start()), false));
            pieces.add(piece(found.group(), true));
        }
        pieces.add(piece(text.substring(from, to) + (to < text.length() ? "…" : ""), false));
        return pieces;
    }

    private static Piece piece(String text, boolean marked) {
        return new Piece(text.replace(DIVIDED, ""), marked);
    }

    private static int boundary(String text, int index) {
        int at = Math.max(0, Math.min(text.length(), index));
        return at > 0 && at < text.length() && Character.isLowSurrogate(text.charAt(at)) ? at - 1 : at;
    }

    private static String flat(String text) {
        return SPACE.matcher(RunningText.withSoftHyphens(Text.nfc(text))).replaceAll(" ");
    }

    private static String expression(String typed) {
        List<String> units = new ArrayList<>();
        for (int at = 0; at < typed.length(); ) {
            String letter = Character.toString(typed.codePointAt(at));
            String unit = letter;
            List<String> spellings = List.of(letter);
            for (List<String> alike : SPELLINGS) {
                for (String spelling : alike) {
                    boolean longer = spellings.size() == 1 || spelling.length() > unit.length();
                    if (longer && typed.regionMatches(true, at, spelling, 0, spelling.length())) {
                        unit = spelling;
                        spellings = alike;
                    }
                }
            }
            // Atomic, or a row of s's could be matched in so many ways that a miss would take for ever.
            units.add(spellings.stream().map(SearchQuery::letters).collect(Collectors.joining("|", "(?>", ")")));
            at += unit.length();
        }
        return String.join(ANY_DIVISION, units);
    }

    private static String letters(String spelling) {
        return spelling.codePoints()
                .mapToObj(letter ->
                        letter == '-' ? "[-\u2010\u2011" + DIVIDED + "]" : Pattern.quote(Character.toString(letter)))
                .collect(Collectors.joining(ANY_DIVISION));
    }

    private static Pattern compile(String expression) {
        return Pattern.compile(expression, Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE);
    }
}
