package org.newsdock.settings;

import java.net.URI;
import java.net.URISyntaxException;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.eclipse.microprofile.config.spi.Converter;
import org.jspecify.annotations.Nullable;
import org.newsdock.io.Amounts;
import org.newsdock.io.Spelling;

/**
 * How a setting is written. The same form checks it before the start, and reads it for Quarkus. {@code convert} gives null
 * for a text that it cannot use, and each form must declare it with its own type for SmallRye.
 */
public abstract class SettingForm<T> implements Converter<T> {
    private static final long serialVersionUID = 1;

    private final String expected;

    /** @param expected what follows "must be" in a refusal, with an example */
    SettingForm(String expected) {
        this.expected = expected;
    }

    Optional<T> read(String text) {
        return Optional.ofNullable(convert(text));
    }

    String expected() {
        return expected;
    }

    /** A sentence to append to a refusal, or nothing. */
    String hint(String text) {
        return "";
    }

    public static final class Flag extends SettingForm<Boolean> {
        public Flag() {
            super("true or false");
        }

        @Override
        public @Nullable Boolean convert(String text) {
            return switch (text.strip().toLowerCase(Locale.ROOT)) {
                // Quarkus takes all of these for true.
                case "true", "yes", "y", "on", "1", "ja", "j", "si", "sim", "oui" -> true;
                case "false", "no", "n", "off", "0", "nej" -> false;
                default -> null;
            };
        }
    }

    public static final class Span extends SettingForm<Duration> {
        public Span() {
            super("a span of time, such as 15s, 30m or 1 hour");
        }

        @Override
        public @Nullable Duration convert(String text) {
            return Amounts.span(text, ChronoUnit.SECONDS).orElse(null);
        }
    }

    public static final class Interval extends SettingForm<Duration> {
        public Interval() {
            super("a span of time above 0, such as 90d or 12 hours");
        }

        @Override
        public @Nullable Duration convert(String text) {
            return Amounts.span(text, ChronoUnit.SECONDS)
                    .filter(span -> !span.isZero())
                    .orElse(null);
        }
    }

    public static final class Hours extends SettingForm<Integer> {
        public Hours() {
            super("whole hours above 0, such as 168 or 7 days");
        }

        @Override
        public @Nullable Integer convert(String text) {
            return Amounts.span(text, ChronoUnit.HOURS)
                    .filter(span -> !span.isZero() && span.equals(span.truncatedTo(ChronoUnit.HOURS)))
                    .map(span -> Math.toIntExact(span.toHours()))
                    .orElse(null);
        }
    }

    public static final class Bytes extends SettingForm<Long> {
        public Bytes() {
            super("a size, such as 5GB or 500 MB");
        }

        @Override
        public @Nullable Long convert(String text) {
            return Amounts.bytes(text).orElse(null);
        }
    }

    public static final class Count extends SettingForm<Integer> {
        public Count() {
            super("a whole number, such as 600");
        }

        @Override
        public @Nullable Integer convert(String text) {
            return Amounts.whole(text)
                    .filter(n -> n <= Integer.MAX_VALUE)
                    .map(Math::toIntExact)
                    .orElse(null);
        }
    }

    public static final class Percent extends SettingForm<Double> {
        public Percent() {
            super("a number from 0 to 100, such as 5 or 2.5");
        }

        @Override
        public @Nullable Double convert(String text) {
            return Optional.of(text.strip().replaceFirst(" ?%$", "").replace(',', '.'))
                    .filter(number -> number.matches("\\+?(\\d+\\.?\\d*|\\.\\d+)([eE]-?\\d+)?"))
                    .map(Double::valueOf)
                    .filter(percent -> percent <= 100)
                    .orElse(null);
        }
    }

    public static final class Zone extends SettingForm<ZoneId> {
        public Zone() {
            super("a time zone, such as Europe/Copenhagen");
        }

        @Override
        public @Nullable ZoneId convert(String text) {
            try {
                return ZoneId.of(text.strip());
            } catch (DateTimeException e) {
                return ZoneId.getAvailableZoneIds().stream()
                        .filter(text.strip()::equalsIgnoreCase)
                        .findFirst()
                        .map(ZoneId::of)
                        .orElse(null);
            }
        }

        @Override
        String hint(String text) {
            String city = "/" + text.replace(' ', '_').toLowerCase(Locale.ROOT);
            return Spelling.hint(ZoneId.getAvailableZoneIds().stream()
                    .filter(zone -> zone.toLowerCase(Locale.ROOT).endsWith(city))
                    .sorted()
                    .findFirst()
                    .or(() -> Spelling.nearest(text, ZoneId.getAvailableZoneIds())));
        }
    }

    /** The start of other addresses, so it has no slash at its end. */
    public static final class Origin extends SettingForm<String> {
        public Origin() {
            super("an http or https address, such as https://newsdock.example.org");
        }

        @Override
        public @Nullable String convert(String text) {
            return Optional.of(text.strip().replaceFirst("/+$", ""))
                    .filter(SettingForm::isWebAddress)
                    .orElse(null);
        }
    }

    /** It is compared with the provider's own, letter for letter, so it stays as it is written. */
    public static final class Issuer extends SettingForm<String> {
        public Issuer() {
            super("the provider's issuer, such as https://login.example.org/realms/library");
        }

        @Override
        public @Nullable String convert(String text) {
            return Optional.of(text.strip())
                    .filter(issuer -> isWebAddress(issuer) && !issuer.contains("/.well-known/"))
                    .orElse(null);
        }
    }

    public static final class Separator extends SettingForm<Character> {
        public Separator() {
            super("',', ';', '|' or 'tab'");
        }

        @Override
        public @Nullable Character convert(String text) {
            String mark = text.strip();
            if (mark.equalsIgnoreCase("tab")) {
                return '\t';
            }
            return Set.of(",", ";", "|").contains(mark) ? mark.charAt(0) : null;
        }
    }

    public static final class Groups extends SettingForm<GroupNames> {
        public Groups() {
            super("names of groups, such as staff, \"Papers, daily\" or, with a semicolon after each LDAP name,"
                    + " cn=staff,dc=example,dc=org; students");
        }

        @Override
        public @Nullable GroupNames convert(String text) {
            return GroupNames.parse(text).orElse(null);
        }
    }

    private static boolean isWebAddress(String text) {
        try {
            URI address = new URI(text);
            return text.matches("(?i)https?://[^/?#@:][^/?#@]*(/[^?#]*)?") && address.getPort() <= 65_535;
        } catch (URISyntaxException e) {
            return false;
        }
    }
}
