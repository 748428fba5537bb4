package org.newsdock.io;

import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The algorithms that a delivery's checksums may have. No two have sums of one length. */
public enum Algorithm implements Labelled {
    MD5("MD5", 32),
    SHA1("SHA-1", 40),
    SHA224("SHA-224", 56),
    SHA256("SHA-256", 64),
    SHA384("SHA-384", 96),
    SHA512("SHA-512", 128);

    private static final List<Algorithm> ALL = List.of(values());

    private final String title;
    private final int digits;

    Algorithm(String title, int digits) {
        this.title = title;
        this.digits = digits;
    }

    /** Case, hyphens and the "2-" of OpenSSL's "SHA2-256" do not count. */
    public static Optional<Algorithm> named(String name) {
        String plain =
                name.strip().toUpperCase(Locale.ROOT).replace("SHA2-", "SHA").replace("-", "");
        return ALL.stream().filter(each -> each.name().equals(plain)).findFirst();
    }

    public static Optional<Algorithm> ofSum(String sum) {
        for (Algorithm each : ALL) {
            if (each.fits(sum)) {
                return Optional.of(each);
            }
        }
        return Optional.empty();
    }

    /** Whether it is as many hex digits as this one's sums have. */
    public boolean fits(String sum) {
        return sum.length() == digits && sum.chars().allMatch(HexFormat::isHexDigit);
    }

    /** Such as "SHA-256", which is also Java's name for it. */
    public String title() {
        return title;
    }

    public int digits() {
        return digits;
    }
}
