package org.newsdock.check.findings;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.newsdock.check.model.Delivery;
import org.newsdock.check.model.Finding;
import org.newsdock.check.model.FindingCode;
import org.newsdock.check.model.Severity;
import org.newsdock.check.profile.Form;
import org.newsdock.check.profile.Profile;

/** Gathers the findings of one delivery, and gives each the severity that the profile has for its rule. */
public final class Findings {
    private record Kind(FindingCode code, String rule, Severity severity, String likeness) {}

    private final Profile profile;
    private final Form form;
    private final List<Finding> single = new ArrayList<>();
    private final Map<Kind, List<PendingFinding>> alike = new LinkedHashMap<>();

    public Findings(Profile profile, Form form) {
        this.profile = profile;
        this.form = form;
    }

    /** Does nothing if the rule is off, or does not apply to this form of delivery. */
    public void add(FindingCode code, String rule, String path, String message) {
        add(code, rule, Severity.ERROR, path, message);
    }

    /** For the milder cases of a rule: the finding is no graver than {@code atMost}. */
    public void add(FindingCode code, String rule, Severity atMost, String path, String message) {
        severity(rule)
                .map(severity -> severity.compareTo(atMost) < 0 ? atMost : severity)
                .ifPresent(severity -> single.add(new Finding(code, severity, path, rule, message, List.of())));
    }

    /** Adds a finding about one file. Many with the same code, rule and likeness become one finding at their folder. */
    public void addAlike(FindingCode code, String rule, String likeness, String path, Supplier<String> message) {
        severity(rule)
                .ifPresent(severity -> alike.computeIfAbsent(
                                new Kind(code, rule, severity, likeness), kind -> new ArrayList<>())
                        .add(new PendingFinding(path, message)));
    }

    /** One finding for several paths, where the rule has its own way to fold. */
    public void addFolded(FindingCode code, String rule, String path, String message, List<String> members) {
        severity(rule).ifPresent(severity -> single.add(new Finding(code, severity, path, rule, message, members)));
    }

    /** The gravest first, and then by path. */
    public List<Finding> list(Delivery delivery) {
        List<Finding> all = new ArrayList<>(single);
        if (!alike.isEmpty()) {
            ManyAlike folding = new ManyAlike(delivery, profile);
            alike.forEach((kind, pending) ->
                    folding.fold(pending).forEach((path, members) -> all.add(finding(kind, path, members))));
        }
        all.sort(Finding.ORDER);
        return List.copyOf(all);
    }

    private static Finding finding(Kind kind, String path, List<PendingFinding> members) {
        PendingFinding first = Collections.min(members, Comparator.comparing(PendingFinding::path));
        if (members.size() == 1) {
            return new Finding(
                    kind.code, kind.severity, path, kind.rule, first.message().get(), List.of());
        }
        String message = "The same fault at " + members.size() + " files. The first is \""
                + first.path().substring(path.isEmpty() ? 0 : path.length() + 1) + "\": "
                + first.message().get();
        return new Finding(
                kind.code,
                kind.severity,
                path,
                kind.rule,
                message,
                members.stream().map(PendingFinding::path).sorted().toList());
    }

    public boolean isOn(String rule) {
        return severity(rule).isPresent();
    }

    private Optional<Severity> severity(String rule) {
        return profile.rule(rule)
                .orElseThrow(
                        () -> new IllegalArgumentException("The profile " + profile.name() + " has no rule " + rule))
                .severityIn(form);
    }
}
