package org.newsdock.check.format.xml.vocabulary;

import java.util.Locale;
import java.util.function.Predicate;

/** The types that a vocabulary can name. White space around a value does not count. */
@SuppressWarnings("ImmutableEnumChecker")
enum BasicType implements ValueType {
    ANY("any text", value -> true),
    BOOLEAN("true, false, 1 or 0", Spellings::isBoolean),
    INT("a whole number of at most 2147483647", Numerals::isInt),
    INTEGER("a whole number", Numerals::isInteger),
    POSITIVE_INTEGER("a whole number above 0", value -> Numerals.isInteger(value) && Numerals.sign(value) > 0),
    NON_NEGATIVE_INTEGER("a whole number, 0 or more", value -> Numerals.isInteger(value) && Numerals.sign(value) >= 0),
    NON_NEGATIVE_DECIMAL(
            "a number such as 12.5, 0 or more", value -> Numerals.isDecimal(value) && Numerals.sign(value) >= 0),
    NUMBER("a number such as 12 or 12.5", Numerals::isFloat),
    POSITIVE_NUMBER("a number such as 12.5, above 0", value -> Numerals.toFloat(value) > 0),
    NON_NEGATIVE_NUMBER("a number such as 12.5, 0 or more", value -> Numerals.toFloat(value) >= 0),
    ZERO_TO_ONE("a number from 0 to 1, such as 0.95", Numerals::isZeroToOne),
    DATE("a date such as 2016-05-01", Spellings::isDate),
    DATE_OR_TIME("a date such as 2016, 2016-05, 2016-05-01 or 2016-05-01T14:30:00", Spellings::isDateOrTime),
    LANGUAGE("a language code such as da or en-GB", Spellings::isLanguage),
    LANGUAGE_OR_EMPTY("a language code such as da or en-GB", Spellings::isLanguage) {
        @Override
        public boolean accepts(String value) {
            return value.isEmpty() || super.accepts(value);
        }
    },
    LANGUAGES(
            "language codes such as da or en-GB, with spaces between them",
            value -> Spellings.words(value).stream().allMatch(word -> word.isEmpty() || Spellings.isLanguage(word))),
    ONE_CHARACTER("one character", value -> true) {
        @Override
        public boolean accepts(String value) {
            return value.codePointCount(0, value.length()) == 1;
        }
    },
    UP_TO_THREE_CHARACTERS("at most three characters", value -> true) {
        @Override
        public boolean accepts(String value) {
            return value.codePointCount(0, value.length()) <= 3;
        }
    },
    HEX("pairs of hexadecimal digits, such as FF0000", Spellings::isHex),
    BASE64("Base64", Spellings::isBase64),
    URI("a URI, with at most one # and two hexadecimal digits after each %", Spellings::isUri),
    ID("an ID, which starts with a letter or _ and has no space or colon", Spellings::isName),
    REFERENCE("the ID of an element", Spellings::isName),
    REFERENCES("one or more IDs, with spaces between them", Spellings::isNames);

    private final String expected;
    private final Predicate<String> test;

    BasicType(String expected, Predicate<String> test) {
        this.expected = expected;
        this.test = test;
    }

    static BasicType named(String name) {
        return valueOf(name.toUpperCase(Locale.ROOT).replace('-', '_'));
    }

    @Override
    public boolean accepts(String value) {
        // Not strip(), which takes more for white space than XML does.
        return this == ANY || test.test(value.trim());
    }

    @Override
    public String expected() {
        return expected;
    }
}
