package org.newsdock.cli;

import java.io.PrintWriter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.newsdock.check.model.ReadableFinding;
import org.newsdock.check.model.Report;
import org.newsdock.check.model.Severity;

/** A report for people: findings grouped by rule with the first few of each, and then the verdict. */
final class TextReport {
    private static final int SHOWN = 5;
    private static final Pattern UNPRINTABLE = Pattern.compile("[\\p{Cc}\\p{Cf}\\p{Zl}\\p{Zp}]");

    /** What the verdict says of a delivery besides its findings. */
    record Summary(String source, String profile, String batch, int roundtrip, int files, int pages) {
        static Summary of(String source, Report report) {
            return new Summary(
                    source, report.profile(), report.batch(), report.roundtrip(), report.files(), report.pages());
        }
    }

    private final PrintWriter out;
    private final boolean all;

    TextReport(PrintWriter out, boolean all) {
        this.out = out;
        this.all = all;
    }

    /** {@code describe} gives the words of a rule by its id, if they are known. */
    void print(Summary summary, List<? extends ReadableFinding> found, Function<String, Optional<String>> describe) {
        List<? extends ReadableFinding> findings =
                found.stream().filter(finding -> !finding.waived()).toList();
        for (Severity severity : Severity.values()) {
            Map<String, List<ReadableFinding>> groups = findings.stream()
                    .filter(finding -> finding.severity() == severity)
                    .collect(Collectors.groupingBy(ReadableFinding::rule, LinkedHashMap::new, Collectors.toList()));
            boolean folded = severity == Severity.NOTICE && !all;
            groups.forEach((rule, those) -> {
                String heading = severity.label() + " " + rule + " (" + those.size() + ")";
                if (folded) {
                    line(heading + ": " + inOneLine(those));
                } else {
                    line(heading
                            + describe.apply(rule)
                                    .map(words -> ". Rule: " + words.strip())
                                    .orElse(""));
                    list(those);
                }
            });
            if (folded && !groups.isEmpty()) {
                line("");
            }
        }
        List<ReadableFinding> waived = found.stream()
                .filter(ReadableFinding::waived)
                .<ReadableFinding>map(each -> each)
                .toList();
        if (!waived.isEmpty()) {
            line("The library has waived " + count(waived.size(), "error") + ":");
            list(waived);
        }
        verdict(summary, findings);
    }

    private static String inOneLine(List<ReadableFinding> notices) {
        ReadableFinding first = notices.get(0);
        return (first.path().isEmpty() ? "" : first.path() + ": ")
                + first.message()
                + (notices.size() > 1 ? " (" + more(notices.size() - 1) + ")" : "");
    }

    private void list(List<ReadableFinding> findings) {
        int shown = all ? findings.size() : Math.min(SHOWN, findings.size());
        for (ReadableFinding finding : findings.subList(0, shown)) {
            line("  " + (finding.path().isEmpty() ? "(the delivery)" : finding.path()));
            line("    " + finding.message());
            if (all) {
                finding.members().forEach(member -> line("      " + member));
            }
        }
        if (findings.size() > shown) {
            line("  " + more(findings.size() - shown));
        }
        line("");
    }

    private void verdict(Summary summary, List<? extends ReadableFinding> findings) {
        String counts = Stream.of(Severity.values())
                .map(severity -> count(
                        findings.stream()
                                .filter(finding -> finding.severity() == severity)
                                .count(),
                        severity.label()))
                .collect(Collectors.joining(", "));
        boolean failed = findings.stream().anyMatch(finding -> finding.severity() == Severity.ERROR);
        line(summary.source + ": " + (failed ? "FAILED" : "passed") + " with " + counts + " (" + summary.profile
                + ", batch " + summary.batch + ", RT" + summary.roundtrip + ", " + count(summary.files, "file") + ", "
                + count(summary.pages, "page") + ")");
    }

    private void line(String text) {
        out.println(printable(text));
    }

    /** Shows control characters as escapes, so that a delivered name cannot steer the terminal. */
    static String printable(String text) {
        return UNPRINTABLE
                .matcher(text)
                .replaceAll(found ->
                        String.format(Locale.ROOT, "\\\\u%04X", found.group().codePointAt(0)));
    }

    private static String more(int number) {
        return "and " + number + " more; --all lists them";
    }

    private static String count(long number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }
}
