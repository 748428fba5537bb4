package org.newsdock.check.profile;

import java.math.BigInteger;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** One form of a delivery's name: the batch's name and then the roundtrip suffix. A name with none can take -RT2. */
public record Form(String id, Template name, Template suffix) {
    public static final String ROUNDTRIP = "roundtrip";

    private static final Pattern PLAIN_SUFFIX = Pattern.compile("(.+)-RT0*([1-9][0-9]{0,8})", Pattern.DOTALL);

    /** Reads the name by its shape alone, so a date that does not exist still tells the roundtrip. */
    public Optional<BatchName> read(String deliveryName) {
        return withPlainSuffix(deliveryName)
                .or(() -> name.match(deliveryName).flatMap(values -> {
                    BigInteger roundtrip = Shape.number(values.getOrDefault(ROUNDTRIP, "1"));
                    int end = deliveryName.length() - suffix.render(values).length();
                    return roundtrip == null || roundtrip.bitLength() >= Integer.SIZE || end <= 0
                            ? Optional.empty()
                            : Optional.of(new BatchName(deliveryName.substring(0, end), roundtrip.intValue()));
                }));
    }

    /** What {@link #name} is to match: all of the name, or what stands before a suffix that the form does not state. */
    public String stated(String deliveryName) {
        return withPlainSuffix(deliveryName).map(BatchName::batch).orElse(deliveryName);
    }

    private Optional<BatchName> withPlainSuffix(String deliveryName) {
        Matcher plain = PLAIN_SUFFIX.matcher(deliveryName);
        boolean fits = plain.matches()
                && name.match(deliveryName)
                        .filter(values -> values.containsKey(ROUNDTRIP))
                        .isEmpty()
                && name.match(plain.group(1))
                        .filter(values -> !values.containsKey(ROUNDTRIP))
                        .isPresent();
        return fits ? Optional.of(new BatchName(plain.group(1), Integer.parseInt(plain.group(2)))) : Optional.empty();
    }
}
