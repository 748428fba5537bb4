package org.newsdock.check.format.alto;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.newsdock.check.format.xml.Element;
import org.newsdock.check.format.xml.XmlReader;
import org.newsdock.check.format.xml.XmlValidation;

/**
 * The IDs of an ALTO file, as runs of numbers, so that ten thousand take a few lines. Those that make too many runs are
 * left out.
 *
 * @param complete whether none is left out
 */
public record AltoIds(List<Run> runs, boolean complete) {
    static final AltoIds UNKNOWN = new AltoIds(List.of(), false);

    private static final int MOST_RUNS = 40;
    private static final int MOST_DIGITS = 9;

    /** IDs that are a prefix and a number of so many digits. */
    public record Run(String prefix, int digits, int from, int to) {}

    private record Form(String prefix, int digits) {
        static Form of(String id) {
            int start = id.length();
            while (start > 0
                    && id.length() - start < MOST_DIGITS
                    && id.charAt(start - 1) >= '0'
                    && id.charAt(start - 1) <= '9') {
                start--;
            }
            return new Form(id.substring(0, start), id.length() - start);
        }

        int numberIn(String id) {
            return digits == 0 ? 0 : Integer.parseInt(id, prefix.length(), id.length(), 10);
        }
    }

    static AltoIds of(Collection<String> ids) {
        Map<Form, IntStream.Builder> numbers = new LinkedHashMap<>();
        for (String id : ids) {
            Form form = Form.of(id);
            numbers.computeIfAbsent(form, key -> IntStream.builder()).add(form.numberIn(id));
        }
        List<List<Run>> byForm = new ArrayList<>();
        numbers.forEach(
                (form, those) -> byForm.add(runs(form, those.build().sorted().toArray())));
        byForm.sort(Comparator.comparingInt(List::size));
        List<Run> all =
                byForm.stream().flatMap(List::stream).limit(MOST_RUNS + 1L).toList();
        return new AltoIds(List.copyOf(all.subList(0, Math.min(all.size(), MOST_RUNS))), all.size() <= MOST_RUNS);
    }

    private static List<Run> runs(Form form, int[] sorted) {
        List<Run> runs = new ArrayList<>();
        int from = 0;
        for (int i = 1; i <= sorted.length; i++) {
            if (i == sorted.length || sorted[i] > sorted[i - 1] + 1) {
                runs.add(new Run(form.prefix, form.digits, sorted[from], sorted[i - 1]));
                from = i;
            }
        }
        return runs;
    }

    /** Every ID of a file, for when those that were kept do not tell. */
    public static Set<String> readAll(Path file) throws IOException {
        AltoReading reading = new AltoReading(true);
        Element root = XmlReader.read(file, XmlValidation.NONE, reading.streamed(), reading::take)
                .root();
        return root == null ? Set.of() : new HashSet<>(reading.ids(root));
    }

    public boolean has(String id) {
        Form form = Form.of(id);
        int number = form.numberIn(id);
        return runs.stream()
                .anyMatch(run -> run.digits == form.digits
                        && number >= run.from
                        && number <= run.to
                        && run.prefix.equals(form.prefix));
    }
}
