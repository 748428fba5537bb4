package org.newsdock.check.layout;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.newsdock.check.findings.Findings;
import org.newsdock.check.model.FindingCode;
import org.newsdock.io.DeliveryPath;

/** Reports names in one folder that differ only in case: one finding for each group of them. */
final class DistinctNames {
    private static final FindingCode CODE = FindingCode.LAYOUT_MISMATCH;
    private static final String RULE = "names-distinct";

    private DistinctNames() {}

    static void check(NameTree dir, Findings findings) {
        Map<String, String> firstNames = new HashMap<>();
        Set<String> reported = new HashSet<>();
        dir.names().sorted().forEachOrdered(name -> {
            String folded = folded(name);
            String first = firstNames.putIfAbsent(folded, name);
            if (first == null || first.equals(name) || !reported.add(folded)) {
                return;
            }
            String message = "\"" + name + "\" and \"" + first
                    + "\" differ only in case, and become one on Windows and macOS. Expected names that differ in more.";
            if (dir.dirs.containsKey(name)) {
                findings.add(CODE, RULE, DeliveryPath.join(dir.path, name), message);
            } else {
                findings.addAlike(CODE, RULE, "", DeliveryPath.join(dir.path, name), () -> message);
            }
        });
    }

    /** Letter by letter, so that "ß" is not taken for "ss". */
    private static String folded(String name) {
        StringBuilder folded = new StringBuilder(name.length());
        name.codePoints()
                .forEach(letter -> folded.appendCodePoint(Character.toLowerCase(Character.toUpperCase(letter))));
        return folded.toString();
    }
}
