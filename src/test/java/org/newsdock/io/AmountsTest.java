package org.newsdock.io;

import static java.time.temporal.ChronoUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.runtime.configuration.DurationConverter;
import java.time.Duration;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AmountsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            5000000000    | 5000000000
            5,000,000,000 | 5000000000
            5.000.000     | 5000000
            5 000 bytes   | 5000
            5GB           | 5000000000
            1,5 gb        | 1500000000
            0.25TB        | 250000000000
            2 KiB         | 2048
            1g            | 1073741824
            512M          | 536870912
            """)
    void readsASize(String text, long bytes) {
        assertThat(Amounts.bytes(text)).contains(bytes);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "GB", "-1", "1.5", "1.500 MB", "1,000.000", "5 GBs", "5G 3M", "9999999999TB"})
    void refusesWhatIsNoClearSize(String text) {
        assertThat(Amounts.bytes(text)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            90                    | PT90S
            1 hour                | PT1H
            1 Hour and 30 minutes | PT90M
            1h30m                 | PT90M
            1,5 h                 | PT90M
            1.500s                | PT1.5S
            250ms                 | PT0.25S
            3M                    | PT3M
            3 months              | P90D
            2 weeks               | P14D
            P1DT2H                | PT26H
            """)
    void readsASpan(String text, Duration span) {
        assertThat(Amounts.span(text, SECONDS)).contains(span);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "hour", "-1h", "PT-1H", "1.5", "1h 30", "1 fortnight", "1,000 seconds", "9999 years"})
    void refusesWhatIsNoClearSpan(String text) {
        assertThat(Amounts.span(text, SECONDS)).isEmpty();
    }

    /** The first release left spans to Quarkus. */
    @Property(seed = "15", tries = 300)
    void aSpanMeansWhatItDoesToQuarkus(
            @ForAll @IntRange(max = 9999) int number, @ForAll @IntRange(max = 999) int more) {
        for (String form :
                "%d %dms %ds %dS %dm %dH %dd +%dD %d.%ds %dh%dm %dM%d.5S PT%dH P%dDT%dM pt%d.%ds".split(" ", -1)) {
            String text = String.format(form, number, more);
            assertThat(Amounts.span(text, SECONDS)).as(text).contains(DurationConverter.parseDuration(text));
        }
    }

    @Property(seed = "15", tries = 2000)
    void noTextIsReadAsNegativeOrThrows(
            @ForAll @StringLength(max = 8) @Chars({'0', '9', '.', ',', ' ', '-', '+', 'h', 'g', 'b', 'p', 't'})
                    String text) {
        assertThat(Amounts.bytes(text).orElse(0L)).isNotNegative();
        assertThat(Amounts.span(text, SECONDS).orElse(Duration.ZERO).isNegative())
                .isFalse();
    }
}
