package org.newsdock.check.rules.ndnp;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.newsdock.check.content.Examples;
import org.newsdock.check.format.mets.ModsFields;
import org.newsdock.check.format.xml.Fields;
import org.newsdock.check.profile.Profile;
import org.newsdock.check.profile.Shape;

/**
 * What the folders above a METS say. A name that lacks its form says nothing, and is then empty here. The forms are the
 * profile's values.
 *
 * @param date as YYYY-MM-DD
 * @param edition without leading zeros
 */
record BatchFolders(String lccn, String reel, String date, String edition) {
    static final int REEL_LEVEL = 2;
    static final int ISSUE_LEVEL = 3;

    private static final int DATE_DIGITS = 8;

    static BatchFolders of(List<String> names, Profile profile) {
        if (names.size() != REEL_LEVEL && names.size() != ISSUE_LEVEL) {
            return new BatchFolders("", "", "", "");
        }
        String issue = names.size() == ISSUE_LEVEL ? sound(names.get(2), "issue", profile) : "";
        String date = issue.length() < DATE_DIGITS
                ? ""
                : ModsFields.realDate(issue.substring(0, DATE_DIGITS)).orElse("");
        return new BatchFolders(
                sound(names.get(0), "lccn", profile),
                sound(names.get(1), "reel", profile),
                date,
                date.isEmpty() ? "" : Fields.unpadded(issue.substring(DATE_DIGITS)));
    }

    static Shape shape(String value, Profile profile) {
        return Objects.requireNonNull(profile.tree().values().get(value));
    }

    private static String sound(String name, String value, Profile profile) {
        return name.matches(shape(value, profile).regex()) ? name : "";
    }

    /** A clause for each field that is given, and is another than these folders have. */
    Stream<String> differences(String otherLccn, String otherDate, String otherEdition, String otherReel) {
        return Stream.of(
                        difference("LCCN", otherLccn.replace(" ", ""), lccn),
                        difference("date", ModsFields.realDate(otherDate).orElse(otherDate), date),
                        difference("edition", Fields.unpadded(otherEdition), edition),
                        difference("reel", otherReel, reel))
                .flatMap(Optional::stream);
    }

    private static Optional<String> difference(String field, String found, String expected) {
        return found.isEmpty() || expected.isEmpty() || found.equals(expected)
                ? Optional.empty()
                : Optional.of("the " + field + " is " + Examples.quote(found) + ", but " + Examples.quote(expected)
                        + " by its folder");
    }
}
