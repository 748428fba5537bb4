package org.newsdock.check.profile;

import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/** Makes the names that {@link Profile#batchName} reads. */
public final class DeliveryNames {
    private static final int MOST_DIGITS = 4;

    private DeliveryNames() {}

    /** The name of the roundtrip after this one, with as many digits: _ver01 is followed by _ver02. */
    public static Optional<String> after(Profile profile, String name) {
        BatchName read = profile.batchName(name);
        BatchName next = new BatchName(read.batch(), read.roundtrip() + 1);
        String stem = StringUtils.stripEnd(name, "0123456789");
        return Optional.of(stem
                        + StringUtils.leftPad(Integer.toString(next.roundtrip()), name.length() - stem.length(), '0'))
                .filter(alike -> profile.batchName(alike).equals(next))
                .or(() -> of(profile, next.batch(), next.roundtrip()));
    }

    /** Empty if no name is read as that roundtrip of that batch, as when the batch itself is misnamed. */
    private static Optional<String> of(Profile profile, String batch, int roundtrip) {
        return Stream.concat(
                        profile.tree().forms().stream()
                                .flatMap(form -> numbers(roundtrip)
                                        .map(number -> batch + form.suffix().render(Map.of(Form.ROUNDTRIP, number)))),
                        Stream.of(batch + "-RT" + roundtrip, batch))
                .filter(name -> profile.batchName(name).equals(new BatchName(batch, roundtrip)))
                .findFirst();
    }

    /** Whether a delivery with a name of one of the profile's forms can be of this batch. */
    public static boolean isBatch(Profile profile, String batch) {
        return profile.tree().forms().isEmpty()
                || profile.tree().forms().stream()
                        // What else a suffix holds cannot be guessed.
                        .anyMatch(form -> !Set.of(Form.ROUNDTRIP)
                                .containsAll(form.suffix().values()))
                || of(profile, batch, 2).isPresent();
    }

    /** A profile may want leading zeros. */
    static Stream<String> numbers(int roundtrip) {
        return IntStream.rangeClosed(1, MOST_DIGITS)
                .mapToObj(digits -> StringUtils.leftPad(Integer.toString(roundtrip), digits, '0'));
    }
}
