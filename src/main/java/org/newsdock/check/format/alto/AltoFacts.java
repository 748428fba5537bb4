package org.newsdock.check.format.alto;

import java.util.List;
import org.newsdock.check.format.xml.Fields;

/**
 * What an ALTO says. The size and the accuracy are those of its first {@code Page}.
 *
 * @param image the name of its image, without folders
 * @param folders the last two folders before that name, or as many as it gives
 * @param processed it has an {@code OCRProcessing} or a {@code Processing}
 * @param outside how many words reach outside their {@code Page}
 * @param unplaced the words that lack part of their position or size
 * @param spaced the words with white space inside
 */
public record AltoFacts(
        String unit,
        String image,
        List<String> folders,
        boolean processed,
        String width,
        String height,
        String accuracy,
        int lines,
        int words,
        int outside,
        WordTally unplaced,
        WordTally spaced,
        boolean hasPage,
        AltoIds ids) {

    /** How many words break a rule, and the first of them. */
    public record WordTally(int count, int firstLine, String firstText) {
        static final WordTally NONE = new WordTally(0, 0, "");

        WordTally and(int line, String text) {
            return count == 0
                    ? new WordTally(1, line, Fields.clip(text))
                    : new WordTally(count + 1, firstLine, firstText);
        }
    }
}
