package org.newsdock.check.format.pdf;

import java.util.Arrays;
import java.util.Comparator;

/** A test of veraPDF's that failed, and the clause of ISO 19005 that it belongs to. The explanations are those of part 1. */
record FailedClause(String clause, int test) {
    static final Comparator<FailedClause> ORDER =
            Comparator.comparing(FailedClause::numbers, Arrays::compare).thenComparingInt(FailedClause::test);

    static final FailedClause FIELD_WITHOUT_LOOK = new FailedClause("6.9", 2);

    private int[] numbers() {
        return Arrays.stream(clause.split("\\.")).mapToInt(Integer::parseInt).toArray();
    }

    String explained() {
        return meaning() + " (clause " + clause + ")";
    }

    private String meaning() {
        return switch (clause) {
            case "6.1.2" -> "the first lines of the file are not in the standard form";
            case "6.1.3" -> trailer();
            case "6.1.4" -> "the index of objects is compressed or irregularly spaced";
            case "6.1.6" -> "a hexadecimal string is badly written";
            case "6.1.7" -> "a data stream has a wrong length, irregular line ends or data in another file";
            case "6.1.8" -> "an object is irregularly spaced";
            case "6.1.10" -> "data is compressed by a method that is not allowed, such as LZW or JPEG 2000";
            case "6.1.11" -> "it must hold no other files";
            case "6.1.12" -> "a number, name, list or nesting is larger than older readers can handle";
            case "6.1.13" -> "it has layers that can be shown or hidden";
            case "6.2.2" -> "the colour profile for output is faulty or ambiguous";
            case "6.2.3.2" -> "an embedded colour profile is faulty or too new";
            case "6.2.3.3" -> "colours are used without a profile that defines them";
            case "6.2.4" -> "an image has alternates, a link to its original, smoothing or an unusual bit depth";
            case "6.2.5", "6.2.7" -> "it holds PostScript code";
            case "6.2.6" -> "the page draws content from another file";
            case "6.2.8" -> "tones are adjusted for a particular printer";
            case "6.2.9" -> "colours are to be converted by an unknown method";
            case "6.2.10" -> "the page has an unknown drawing command";
            case "6.3.2" -> "a font is incompletely or wrongly described";
            case "6.3.3.1" -> "a font and its character map name different character sets";
            case "6.3.3.2" -> "a font does not say which shape belongs to each character";
            case "6.3.3.3" -> "a font's character map is not embedded, or disagrees on the direction of writing";
            case "6.3.4" -> "a font is not embedded";
            case "6.3.5" -> "an embedded font lacks a character that is used, or a true list of its characters";
            case "6.3.6" -> "the stated widths of characters are not those of the font";
            case "6.3.7" -> "a TrueType font has an ambiguous encoding";
            case "6.4" -> "it uses transparency";
            case "6.5.2" ->
                "it has an annotation of a kind that is not allowed, such as sound, film or an attached file";
            case "6.5.3" -> "an annotation is hidden, transparent, not for print or without a fixed look";
            case "6.6.1" -> "it has an action that is not allowed, such as running a script or a program";
            case "6.6.2" -> "it has an action that an event sets off, such as printing or typing";
            case "6.7.2" -> "the XMP metadata is absent or compressed";
            case "6.7.3" -> "the document's properties disagree with its XMP metadata";
            case "6.7.5" -> "the header of the XMP metadata has an attribute that is not allowed";
            case "6.7.8" -> "a custom XMP schema is wrongly described";
            case "6.7.9" -> "the XMP metadata is malformed, or has an undefined or mistyped property";
            case "6.7.11" -> "the metadata does not rightly declare the file to be PDF/A-1";
            case "6.9" -> "it has a form field without a fixed look";
            default -> "it fails veraPDF's test " + test;
        };
    }

    private String trailer() {
        return switch (test) {
            case 1 -> "it has no file identifier (ID)";
            case 2 -> "its trailer must have no Encrypt entry";
            case 3 -> "data follows the end-of-file marker";
            default -> "its file identifiers (ID) disagree";
        };
    }
}
