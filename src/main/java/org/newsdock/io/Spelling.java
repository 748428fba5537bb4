package org.newsdock.io;

import java.text.Normalizer;
import java.util.Collection;
import java.util.Locale;
import java.util.Optional;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** Finds the name that somebody probably meant. */
public final class Spelling {
    private static final LevenshteinDistance WITHIN_TWO = new LevenshteinDistance(2);

    private Spelling() {}

    /** The nearest other name: one that differs in case, in one letter or, if it is long, in two. */
    public static Optional<String> nearest(String found, Collection<String> names) {
        String best = null;
        int least = found.length() > 4 ? 3 : 2;
        for (String name : names) {
            int distance = WITHIN_TWO.apply(found.toLowerCase(Locale.ROOT), name.toLowerCase(Locale.ROOT));
            if (distance >= 0 && distance < least && !name.equals(found)) {
                best = name;
                least = distance;
            }
        }
        return Optional.ofNullable(best);
    }

    /** Letters and digits alone, so that Jyllands-Posten is jyllandsposten, and Århus is aarhus. */
    public static String plain(String name) {
        String spelled = Text.nfc(name)
                .toLowerCase(Locale.ROOT)
                .replace("æ", "ae")
                .replace("ä", "ae")
                .replace("ø", "oe")
                .replace("ö", "oe")
                .replace("å", "aa")
                .replace("ü", "ue")
                .replace("ß", "ss");
        return Normalizer.normalize(spelled, Normalizer.Form.NFD).replaceAll("[^\\p{L}\\p{Nd}]", "");
    }

    /** A sentence to append to a message, or nothing if no name is near. */
    public static String hint(String found, Collection<String> names) {
        return hint(nearest(found, names));
    }

    public static String hint(Optional<String> likely) {
        return likely.map(name -> " Did you mean \"" + name + "\"?").orElse("");
    }
}
