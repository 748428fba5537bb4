package org.newsdock.cli;

import java.io.PrintWriter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.newsdock.check.Finding;
import org.newsdock.check.Report;
import org.newsdock.check.Severity;
import org.newsdock.check.profile.Profile;
import org.newsdock.check.profile.Rule;

/** A report for people: findings grouped by rule with the first few of each, and then the verdict. */
final class TextReport {
    private static final int SHOWN = 5;
    private static final Pattern UNPRINTABLE = Pattern.compile("[\\p{Cc}\\p{Cf}\\p{Zl}\\p{Zp}]");

    private TextReport() {}

    static void print(String source, Report report, Profile profile, PrintWriter out) {
        Map<String, List<Finding>> groups = report.findings().stream()
                .collect(Collectors.groupingBy(
                        finding -> finding.severity().label() + " " + finding.rule(),
                        LinkedHashMap::new,
                        Collectors.toList()));
        groups.forEach((heading, findings) -> {
            String rule =
                    profile.rule(findings.get(0).rule()).map(Rule::description).orElse("");
            out.println(printable(heading + " (" + findings.size() + "). Rule: " + rule));
            for (Finding finding : findings.subList(0, Math.min(SHOWN, findings.size()))) {
                out.println("  " + printable(finding.path().isEmpty() ? "(the delivery)" : finding.path()));
                out.println("    " + printable(finding.message()));
            }
            if (findings.size() > SHOWN) {
                out.println("  and " + (findings.size() - SHOWN) + " more; --format json lists them all");
            }
            out.println();
        });
        String counts = Stream.of(Severity.values())
                .map(severity -> count(report.count(severity), severity.label()))
                .collect(Collectors.joining(", "));
        out.println(printable(
                source + ": " + (report.count(Severity.ERROR) > 0 ? "FAILED" : "passed") + " with " + counts + " ("
                        + report.profile() + ", batch " + report.batch() + ", RT" + report.roundtrip() + ", "
                        + count(report.files(), "file") + ", " + count(report.pages(), "page") + ")"));
    }

    /** Shows control characters as escapes, so that a delivered name cannot steer the terminal. */
    static String printable(String text) {
        return UNPRINTABLE
                .matcher(text)
                .replaceAll(found ->
                        String.format(Locale.ROOT, "\\\\u%04X", found.group().codePointAt(0)));
    }

    private static String count(int number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }
}
