package org.newsdock.io;

import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The stated limits. Each can be set by an environment variable, or a system property of the same name. */
public enum Limit {
    FILES(2_000_000, "The files in a delivery."),
    BYTES(2_000_000_000_000L, "The bytes in a delivery, unpacked."),
    FREE_BYTES(1_000_000_000, "The least room to leave on the disk."),
    RATIO(200, "An archive's unpacked size, divided by its packed size."),
    RATIO_AFTER_BYTES(1_000_000_000, "The unpacked size past which that ratio is applied."),
    PATH_BYTES(1024, "The length of a path."),
    PATH_LEVELS(32, "The depth of a path."),
    XML_BYTES(256_000_000, "The size of an XML file."),
    XML_LEVELS(200, "The depth of an XML file."),
    XML_TEXT_CHARACTERS(20_000_000, "One text, comment or tag in an XML file, which the parser must hold whole."),
    PIXELS(1_000_000_000, "The pixels in an image."),
    FILE_SECONDS(120, "The time for one PDF or image."),
    FAILED_SIGN_INS(10, "The failed sign-ins for an account in one minute.");

    private final long standard;
    private final String meaning;
    private final String variable = "NEWSDOCK_LIMIT_" + name();

    /** Some limits are asked for at each path, so the same text is not read twice. */
    @SuppressWarnings("ImmutableEnumChecker")
    private volatile @Nullable Reading last;

    private record Reading(String text, long value) {}

    Limit(long standard, String meaning) {
        this.standard = standard;
        this.meaning = meaning;
    }

    /** The value that holds unless another is set. */
    public long standard() {
        return standard;
    }

    public String meaning() {
        return meaning;
    }

    public String variable() {
        return variable;
    }

    /** @throws SettingException if it is set to what is no such amount */
    public long value() {
        Optional<String> text = Variable.valueNamed(variable);
        if (text.isEmpty()) {
            return standard;
        }
        Reading known = last;
        if (known == null || !known.text().equals(text.get())) {
            known = new Reading(text.get(), read(text.get()));
            last = known;
        }
        return known.value();
    }

    private long read(String text) {
        long least = this == FREE_BYTES || this == RATIO_AFTER_BYTES ? 0 : 1;
        Optional<Long> amount;
        String expected;
        if (this == FILE_SECONDS) {
            amount = Amounts.whole(text)
                    .or(() -> Amounts.span(text, ChronoUnit.SECONDS).map(Duration::toSeconds));
            expected = "a second or more, such as 120 or 2 minutes";
        } else if (name().endsWith("BYTES")) {
            amount = Amounts.bytes(text);
            expected = (least == 0 ? "a size" : "a size above 0") + ", such as " + standard + " or 5GB";
        } else {
            amount = Amounts.whole(text);
            expected = "a whole number above 0, such as " + standard;
        }
        return amount.filter(value -> value >= least)
                .orElseThrow(() -> new SettingException(SettingException.mustBe(variable, expected, text)));
    }

    /** For messages: "the limit of 2,000,000 files (NEWSDOCK_LIMIT_FILES)". */
    public String describe(String unit) {
        return String.format(Locale.ROOT, "the limit of %,d %s (%s)", value(), unit, variable);
    }
}
