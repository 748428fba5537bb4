package org.newsdock.check.fixity;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.newsdock.check.findings.Findings;
import org.newsdock.check.model.Entry;
import org.newsdock.check.model.FindingCode;

/** The sums that one manifest gives, and what is wrong with its lines. Paths are those of the delivery that it lies in. */
class SumList {
    private static final int SHOWN = 5;
    private static final int QUOTED = 120;
    private static final Pattern ABSOLUTE = Pattern.compile("/|[A-Za-z]:/");

    record Listed(String sum, int line) {}

    /** The first few lines that break one rule, and how many there are. */
    private static final class LineFindings {
        private final List<String> first = new ArrayList<>();
        private int count;

        List<String> messages() {
            return count <= SHOWN ? first : List.of(count + " lines have the same fault. The first: " + first.get(0));
        }
    }

    private final Entry file;
    private final Map<String, List<Listed>> sums = new HashMap<>();
    private final Set<String> disputed = new HashSet<>();
    private final Map<String, LineFindings> faults = new LinkedHashMap<>();

    SumList(Entry file) {
        this.file = file;
    }

    final Entry file() {
        return file;
    }

    final Map<String, List<Listed>> sums() {
        return sums;
    }

    /** A path with two sums of one algorithm is listed, but there is nothing to compare it with. */
    final boolean isDisputed(String path) {
        return disputed.contains(path);
    }

    final Optional<String> firstFault() {
        return faults.values().stream()
                .findFirst()
                .map(first -> first.messages().get(0));
    }

    final void reportFaults(Findings findings) {
        faults.forEach((rule, those) -> those.messages()
                .forEach(message -> findings.add(FindingCode.FIXITY_MANIFEST, rule, file.path(), message)));
    }

    final void add(String path, Listed listed) {
        List<Listed> earlier = sums.getOrDefault(path, List.of());
        Optional<Listed> rival = earlier.stream()
                .filter(other -> other.sum.length() == listed.sum.length())
                .findFirst();
        if (rival.isEmpty()) {
            sums.put(
                    path,
                    earlier.isEmpty()
                            ? List.of(listed)
                            : Stream.concat(earlier.stream(), Stream.of(listed)).toList());
        } else if (!rival.get().sum.equals(listed.sum)) {
            disputed.add(path);
            fault(
                    "manifest-conflict",
                    listed.line,
                    "\"" + path + "\" has the sum " + listed.sum + ", but " + rival.get().sum + " on line "
                            + rival.get().line + ". Expected one sum for each file.");
        }
    }

    final void fault(String rule, int line, String message) {
        LineFindings those = faults.computeIfAbsent(rule, key -> new LineFindings());
        if (++those.count <= SHOWN) {
            those.first.add("Line " + line + ": " + message);
        }
    }

    /** Whether a path with slashes is absolute, or has a part "..". */
    static boolean leadsOut(String path) {
        return ABSOLUTE.matcher(path).lookingAt() || ("/" + path + "/").contains("/../");
    }

    static String withoutDots(String path) {
        return Stream.of(path.split("/", -1))
                .filter(part -> !part.isEmpty() && !".".equals(part))
                .collect(Collectors.joining("/"));
    }

    static String quote(String text) {
        boolean cut = text.codePointCount(0, text.length()) > QUOTED;
        return '"' + (cut ? text.substring(0, text.offsetByCodePoints(0, QUOTED)) + "…" : text) + '"';
    }
}
