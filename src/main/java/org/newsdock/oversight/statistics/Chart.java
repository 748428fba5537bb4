package org.newsdock.oversight.statistics;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Where the parts of a line chart lie in a drawing of 560 by 270: months along, and a line for each supplier. */
public record Chart(List<Tick> months, List<Tick> levels, List<Line> lines) {
    static final int MOST_MONTHS = 36;
    static final int MOST_LINES = 6;
    private static final int LEFT = 76;
    private static final int WIDTH = 470;
    private static final int BOTTOM = 220;
    private static final int HEIGHT = 205;
    private static final int LABELS = 7;

    public record Tick(int at, String label) {}

    public record Point(int x, int y, String label) {}

    public record Line(int number, String supplier, String path, List<Point> points) {}

    /** {@code idle} is the value of a month with no decision; where there is no value, the line has a gap. */
    static Chart of(Statistics.Tables tables, Function<Figures, @Nullable Double> measure, @Nullable Double idle) {
        List<String> months = span(tables.months());
        Set<String> drawn = tables.suppliers().stream()
                .sorted(Comparator.comparingLong(Figures::pagesAccepted).reversed())
                .limit(MOST_LINES)
                .map(Figures::supplier)
                .collect(Collectors.toSet());
        Map<String, Map<String, Figures>> bySupplier = new LinkedHashMap<>();
        double highest = 0;
        for (Figures row : tables.months()) {
            if (drawn.contains(row.supplier()) && months.contains(row.month())) {
                bySupplier
                        .computeIfAbsent(row.supplier(), name -> new HashMap<>())
                        .put(requireNonNull(row.month()), row);
                highest = Math.max(highest, requireNonNullElse(measure.apply(row), 0.0));
            }
        }
        double step = step(highest);
        int steps = Math.max(1, (int) Math.ceil(highest / step));
        List<Line> lines = new ArrayList<>();
        bySupplier.forEach((supplier, rows) -> {
            StringBuilder path = new StringBuilder();
            List<Point> points = new ArrayList<>();
            boolean joined = false;
            for (int i = 0; i < months.size(); i++) {
                Figures row = rows.get(months.get(i));
                Double value = row == null ? idle : measure.apply(row);
                if (value != null) {
                    Point point = new Point(
                            x(i, months.size()), y(value / (step * steps)), months.get(i) + ": " + text(value));
                    path.append(joined ? 'L' : 'M')
                            .append(point.x())
                            .append(' ')
                            .append(point.y());
                    points.add(point);
                }
                joined = value != null;
            }
            lines.add(new Line(lines.size() + 1, supplier, path.toString(), points));
        });
        return new Chart(
                IntStream.iterate(0, i -> i < months.size(), i -> i + (months.size() + LABELS - 1) / LABELS)
                        .mapToObj(i -> new Tick(x(i, months.size()), months.get(i)))
                        .toList(),
                IntStream.rangeClosed(0, steps)
                        .mapToObj(i -> new Tick(y((double) i / steps), text(i * step)))
                        .toList(),
                lines);
    }

    private static List<String> span(List<Figures> rows) {
        NavigableSet<YearMonth> known = new TreeSet<>();
        rows.forEach(row -> known.add(YearMonth.parse(requireNonNull(row.month()))));
        if (known.isEmpty()) {
            return List.of();
        }
        return Stream.iterate(known.last(), month -> !month.isBefore(known.first()), month -> month.minusMonths(1))
                .limit(MOST_MONTHS)
                .sorted()
                .map(YearMonth::toString)
                .toList();
    }

    /** The least of 1, 2, 5, 10, 20 and so on that reaches the value in five steps. */
    private static double step(double highest) {
        if (highest <= 5) {
            return 1;
        }
        double unit = Math.pow(10, Math.floor(Math.log10(highest / 5)));
        return unit
                * IntStream.of(1, 2, 5)
                        .filter(times -> 5 * times * unit >= highest)
                        .findFirst()
                        .orElse(10);
    }

    private static int x(int month, int months) {
        return LEFT + WIDTH * (2 * month + 1) / (2 * months);
    }

    private static int y(double share) {
        return BOTTOM - (int) Math.round(HEIGHT * share);
    }

    private static String text(double value) {
        return new DecimalFormat("#,##0.##", DecimalFormatSymbols.getInstance(Locale.ROOT))
                .format(value)
                .replace(',', '\u202f');
    }
}
