package org.newsdock.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.newsdock.check.drawing.FullDecode;
import org.newsdock.check.engine.Checker;
import org.newsdock.check.layout.Layout;
import org.newsdock.check.model.Finding;
import org.newsdock.check.model.FindingCode;
import org.newsdock.check.model.Report;
import org.newsdock.check.model.Severity;
import org.newsdock.check.profile.Profile;
import org.newsdock.io.Variable;

/** The notice with which {@code check} says that it left the pictures undecoded. The server never does. */
final class UndecodedPictures {
    private static final String RULE = "pictures-decoded";

    private UndecodedPictures() {}

    static Report noted(Checker.Result result, Profile profile, String delivery) {
        Report report = result.report();
        Optional<Severity> severity =
                profile.rule(RULE).flatMap(rule -> rule.severityIn(Layout.formOf(profile, delivery)));
        if (severity.isEmpty() || !result.survey().hasPictures()) {
            return report;
        }
        String message = "The pictures were not decoded, so lost data in them was not looked for. Add --pixels to"
                + " decode them, as the server does."
                + (FullDecode.isOn() ? " Without it, " + Variable.FULL_DECODE.fullName() + " has no effect." : "");
        List<Finding> findings = new ArrayList<>(report.findings());
        findings.add(new Finding(FindingCode.CHECK_SKIPPED, severity.get(), "", RULE, message, List.of()));
        findings.sort(Finding.ORDER);
        return report.with(findings);
    }
}
