package org.newsdock.review.report;

import java.util.List;
import java.util.regex.Pattern;
import org.newsdock.batch.Roundtrip;

/** Lays out a report as plain text. */
final class ReportText {
    private static final int RULES = 20;
    private static final int NOTES = 30;
    private static final int LINE = 500;
    private static final int REASON = 10_000;
    private static final Pattern UNPRINTABLE = Pattern.compile("[\\p{Cc}\\p{Cf}\\p{Zl}\\p{Zp}]+");

    private final StringBuilder text = new StringBuilder();

    private ReportText() {}

    static String of(Roundtrip roundtrip, List<Reports.Excerpt> excerpts, List<Reports.ReportedNote> notes) {
        ReportText out = new ReportText();
        out.line(roundtrip.name + ": "
                + (roundtrip.decision == null
                        ? "no decision"
                        : roundtrip.decision.state().label()));
        if (roundtrip.reason != null) {
            out.line("Reason: " + roundtrip.reason, REASON);
        }
        if (roundtrip.rejectedTitles.length > 0) {
            out.line(
                    "Titles: " + roundtrip.passedTitles + " fine, " + roundtrip.rejectedTitles.length + " to correct ("
                            + String.join(", ", roundtrip.rejectedTitles) + ").",
                    REASON);
        }
        out.line("Errors: " + roundtrip.errors + ". Warnings: " + roundtrip.warnings + ". Notices: " + roundtrip.notices
                + ".");
        excerpts.stream().limit(RULES).forEach(out::rule);
        out.more("", excerpts.size() - RULES, "rules");
        if (!notes.isEmpty()) {
            out.line("");
            out.line("Notes");
        }
        notes.stream().limit(NOTES).forEach(note -> {
            out.line("- " + shown(note.path()) + " (" + note.category().label() + ")");
            out.line("  " + note.text());
        });
        out.more("- ", notes.size() - NOTES, "notes");
        return out.text.toString();
    }

    private void rule(Reports.Excerpt excerpt) {
        Reports.ReportedRule rule = excerpt.rule();
        line("");
        line(rule.rule() + " (" + rule.severity().label() + ", " + rule.code().label() + "): " + rule.count());
        if (!rule.description().isEmpty()) {
            line(rule.description());
        }
        for (Reports.Line each : excerpt.lines()) {
            line("- " + (each.finding().waived() ? "(waived) " : "")
                    + shown(each.finding().path()));
            line("  " + each.finding().message());
            each.members().forEach(member -> line("    " + member));
            more("    ", each.omitted(), "paths");
        }
        more("- ", excerpt.omitted(), "findings");
    }

    private static String shown(String path) {
        return path.isEmpty() ? "The whole delivery" : path;
    }

    private void more(String indent, int count, String what) {
        if (count > 0) {
            line(indent + "More " + what + " in the full report: " + count);
        }
    }

    private void line(String line) {
        line(line, LINE);
    }

    /** A file's name can hold a line break, and must not pass for a line of ours. */
    private void line(String line, int longest) {
        UNPRINTABLE.matcher(line).replaceAll(" ").codePoints().limit(longest).forEach(text::appendCodePoint);
        text.append(line.codePointCount(0, line.length()) > longest ? "…\n" : "\n");
    }
}
