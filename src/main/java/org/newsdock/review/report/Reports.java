package org.newsdock.review.report;

import com.fasterxml.jackson.annotation.JsonIgnore;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.newsdock.batch.Roundtrip;
import org.newsdock.check.model.FindingCode;
import org.newsdock.check.model.Severity;
import org.newsdock.results.FindingFilter;
import org.newsdock.results.FindingQueries;
import org.newsdock.results.StoredContents;
import org.newsdock.results.StoredFinding;
import org.newsdock.review.FindingGroups;
import org.newsdock.review.notes.Note;
import org.newsdock.review.notes.Notes;

/** What a supplier is told about a checked roundtrip. It is the same whoever asks, and holds no internal note. */
@ApplicationScoped
public class Reports {
    private static final int AT_A_TIME = 500;

    private final StoredContents contents;
    private final FindingQueries findings;
    private final FindingGroups groups;

    Reports(StoredContents contents, FindingQueries findings, FindingGroups groups) {
        this.contents = contents;
        this.findings = findings;
        this.groups = groups;
    }

    public record ReportedRule(
            String rule, FindingCode code, Severity severity, String description, int count, int waived) {}

    /** {@code paths} begins with its own, and goes on with the members if it stands for many alike. */
    public record ReportedFinding(
            long id,
            String path,
            String message,
            boolean waived,
            List<String> paths,
            @JsonIgnore StoredFinding stored) {}

    /** {@code path} is a page's folder and stem, or an edition's folder; {@code paths} names a page's files. */
    public record ReportedNote(
            Note.Scope scope,
            String path,
            List<String> paths,
            Note.Category category,
            String text,
            String by,
            Instant at) {}

    /** The first findings of a rule, each with its first paths. */
    public record Excerpt(ReportedRule rule, List<Line> lines) {
        public int omitted() {
            return rule.count() - lines.size();
        }

        public boolean isAllWaived() {
            return rule.waived() == rule.count();
        }
    }

    public record Line(ReportedFinding finding, List<String> members, int omitted) {}

    /** The gravest first. */
    List<ReportedRule> rules(Roundtrip roundtrip) {
        return findings.groups(roundtrip, FindingFilter.ALL).stream()
                .map(group -> new ReportedRule(
                        group.rule(),
                        group.code(),
                        group.severity(),
                        groups.description(roundtrip, group.rule()),
                        group.count(),
                        group.waived()))
                .toList();
    }

    /** Read piece by piece, so that a slow reader holds no connection. */
    Iterable<ReportedFinding> findings(Roundtrip roundtrip, ReportedRule rule, int most) {
        FindingFilter ofRule = FindingFilter.ALL.narrowedTo(rule.rule(), rule.code(), rule.severity());
        List<Long> ids = findings.firstIds(roundtrip, ofRule, most);
        return () -> IntStream.iterate(0, from -> from < ids.size(), from -> from + AT_A_TIME)
                .mapToObj(from -> ids.subList(from, Math.min(ids.size(), from + AT_A_TIME)))
                .flatMap(piece -> read(piece).stream())
                .iterator();
    }

    private List<ReportedFinding> read(List<Long> ids) {
        Map<Long, List<String>> paths = findings.allPaths(ids);
        return findings.withIds(ids).stream()
                .map(found -> new ReportedFinding(
                        found.id(),
                        found.path(),
                        found.message(),
                        found.waived(),
                        Stream.concat(Stream.of(found.path()), paths.getOrDefault(found.id(), List.of()).stream())
                                .distinct()
                                .toList(),
                        found))
                .toList();
    }

    List<Excerpt> excerpts(Roundtrip roundtrip, int findingsOfARule, int membersOfAFinding) {
        List<Excerpt> excerpts = new ArrayList<>();
        for (ReportedRule rule : rules(roundtrip)) {
            List<Line> lines = new ArrayList<>();
            for (ReportedFinding finding : findings(roundtrip, rule, findingsOfARule)) {
                List<String> members = finding.paths().stream()
                        .skip(1)
                        .limit(membersOfAFinding)
                        .toList();
                lines.add(new Line(finding, members, finding.paths().size() - 1 - members.size()));
            }
            excerpts.add(new Excerpt(rule, lines));
        }
        return excerpts;
    }

    List<ReportedNote> notes(Roundtrip roundtrip) {
        return Notes.forSupplier(roundtrip).stream()
                .map(note -> new ReportedNote(
                        note.scope, note.about, paths(roundtrip, note), note.category, note.text, note.author, note.at))
                .toList();
    }

    private List<String> paths(Roundtrip roundtrip, Note note) {
        List<String> files = note.isAboutPage() ? contents.filesOfPage(roundtrip, note.about) : List.of();
        return files.isEmpty() ? List.of(note.about) : files;
    }

    /** The report as plain English text, short enough for a mail however much is wrong. */
    public String text(Roundtrip roundtrip) {
        return ReportText.of(roundtrip, excerpts(roundtrip, 5, 3), notes(roundtrip));
    }
}
