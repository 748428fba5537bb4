package org.newsdock.cli;

import java.util.Optional;
import java.util.Set;
import org.newsdock.check.model.Delivery;
import org.newsdock.check.model.Report;
import org.newsdock.check.profile.DailyPapers;
import org.newsdock.check.profile.Order;
import org.newsdock.check.profile.Profile;
import org.newsdock.check.yaml.Profiles;
import org.newsdock.io.DeliveryPath;

/** What {@code check} judges one delivery by. */
record Criteria(Profile profile, Order order, Set<String> excusedTitles) {
    /** Where the criteria of each delivery come from. */
    interface Source {
        Criteria of(Delivery delivery);
    }

    static Profile choose(Profiles profiles, Delivery delivery, String advice) {
        return profiles.choose(delivery)
                .orElseThrow(() -> new CannotCheckException((delivery.fileCount() == 0 ? "it holds no files, and " : "")
                        + "no profile fits the name \"" + delivery.name() + "\". Known forms: "
                        + profiles.knownForms() + ". " + advice));
    }

    /** Less the findings that an excused title is absent. */
    Report excusing(Report report) {
        Optional<String> due = DailyPapers.dueRule(profile);
        return report.with(report.findings().stream()
                .filter(finding -> !(due.filter(finding.rule()::equals).isPresent()
                        && excusedTitles.contains(DeliveryPath.nameOf(finding.path()))))
                .toList());
    }
}
