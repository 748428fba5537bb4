package org.newsdock.oversight.statistics;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.time.Duration;
import java.time.Instant;
import java.time.YearMonth;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.newsdock.web.Urls;

/** One supplier's figures for a month, or for the whole period if there is no month. A share or mean of nothing is null. */
public record Figures(
        String supplier,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable String month,
        long pagesAccepted,
        int batchesDecided,
        int acceptedAtFirst,
        @Nullable Double shareAcceptedAtFirst,
        @Nullable Double roundtripsPerBatch,
        int decisions,
        long medianSecondsToDecision) {

    /** One decision. A batch is counted with its first one, so that it lies in one month only. */
    record Decided(
            String supplier,
            Instant at,
            int pages,
            long seconds,
            boolean firstOfBatch,
            boolean acceptedAtFirst,
            int roundtrips) {}

    static Figures of(String supplier, @Nullable String month, List<Decided> decisions) {
        List<Decided> batches = decisions.stream().filter(Decided::firstOfBatch).toList();
        int atFirst = (int) batches.stream().filter(Decided::acceptedAtFirst).count();
        long[] seconds = decisions.stream().mapToLong(Decided::seconds).sorted().toArray();
        return new Figures(
                supplier,
                month,
                decisions.stream().mapToLong(Decided::pages).sum(),
                batches.size(),
                atFirst,
                ratio(atFirst, batches.size()),
                ratio(batches.stream().mapToInt(Decided::roundtrips).sum(), batches.size()),
                seconds.length,
                (seconds[(seconds.length - 1) / 2] + seconds[seconds.length / 2]) / 2);
    }

    private static @Nullable Double ratio(int part, int whole) {
        return whole == 0 ? null : Double.valueOf(Math.round(10_000.0 * part / whole) / 10_000.0);
    }

    /** Rounded down, so that 100% means all. */
    public int percent() {
        return batchesDecided == 0 ? 0 : 100 * acceptedAtFirst / batchesDecided;
    }

    public String roundtrips() {
        return roundtripsPerBatch == null ? "–" : String.format(Locale.ROOT, "%.2f", roundtripsPerBatch);
    }

    public Duration median() {
        return Duration.ofSeconds(medianSecondsToDecision);
    }

    /** The filter that shows this month alone. */
    public String query() {
        YearMonth shown = YearMonth.parse(requireNonNull(month));
        return "supplier=" + Urls.encode(supplier) + "&from=" + shown.atDay(1) + "&to=" + shown.atEndOfMonth();
    }
}
