package org.newsdock.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.UUID;
import org.newsdock.check.engine.Checker;
import org.newsdock.check.engine.LocalInspections;
import org.newsdock.check.model.Delivery;
import org.newsdock.check.model.Finding;
import org.newsdock.check.model.Report;
import org.newsdock.check.model.Severity;
import org.newsdock.check.model.Stage;
import org.newsdock.check.profile.Order;
import org.newsdock.check.profile.Profile;
import org.newsdock.check.yaml.Profiles;
import org.newsdock.demo.deliveries.SampleDelivery;
import org.newsdock.io.Progress;

/** Runs the whole engine on a delivery in memory, as {@code newsdock check} does. */
public final class Checks {
    private static final LocalInspections DECODING = new LocalInspections(null, true);

    private final Path scratch;

    public Checks(Path scratch) {
        this.scratch = scratch;
    }

    public Delivery write(SampleDelivery delivery) {
        return Delivery.scan(delivery.writeTo(scratch.resolve(UUID.randomUUID().toString())));
    }

    /** By the profile that it chooses. */
    public Report of(SampleDelivery delivery) {
        Delivery written = write(delivery);
        return new Checker(Profiles.builtIn().choose(written).orElseThrow(), Order.NONE)
                .check(written, EnumSet.allOf(Stage.class));
    }

    public Report of(SampleDelivery delivery, Profile profile) {
        return new Checker(profile, Order.NONE).check(write(delivery), EnumSet.allOf(Stage.class));
    }

    public Report withPixels(SampleDelivery delivery, Profile profile) {
        return new Checker(profile, Order.NONE)
                .examine(write(delivery), EnumSet.allOf(Stage.class), DECODING, Progress.NONE)
                .report();
    }

    public static Profile profile(String yaml) {
        return Profiles.builtIn().parse(yaml.getBytes(UTF_8), "own.yaml");
    }

    /** Its errors and warnings, each as "rule path". */
    public static List<String> faults(Report report) {
        return report.findings().stream()
                .filter(finding -> finding.severity() != Severity.NOTICE)
                .map(finding -> (finding.rule() + " " + finding.path()).strip())
                .toList();
    }

    public static List<String> messages(Report report, String rule) {
        return report.findings().stream()
                .filter(finding -> finding.rule().equals(rule))
                .map(Finding::message)
                .toList();
    }
}
