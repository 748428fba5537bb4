package org.newsdock.check.format.xml.vocabulary;

import java.util.List;
import java.util.regex.Pattern;

/** A type that lists its values. */
record ListedValues(Matching matching, List<String> values) implements ValueType {
    private static final Pattern PLUS_AND_ZEROS = Pattern.compile("^\\+?0*");

    enum Matching {
        /** To the character, white space included. */
        EXACT,
        /** Less the white space around it. */
        TOKEN,
        /** As a positive whole number, so 02 is 2. */
        INTEGER,
        /** One or more of the values, with white space between them. */
        WORDS,
        WORDS_OR_NONE
    }

    @Override
    public boolean accepts(String value) {
        return switch (matching) {
            case EXACT -> values.contains(value);
            case TOKEN -> values.contains(value.trim());
            case INTEGER -> values.contains(PLUS_AND_ZEROS.matcher(value.trim()).replaceFirst(""));
            case WORDS_OR_NONE -> value.trim().isEmpty() || values.containsAll(Spellings.words(value));
            case WORDS -> values.containsAll(Spellings.words(value));
        };
    }

    @Override
    public String expected() {
        String listed = Phrases.either(values.stream().map(Phrases::quote).toList());
        return matching == Matching.WORDS || matching == Matching.WORDS_OR_NONE ? "one or more of " + listed : listed;
    }
}
