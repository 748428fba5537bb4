package org.newsdock.validation;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.newsdock.check.engine.Checker;
import org.newsdock.check.engine.Inspectors;
import org.newsdock.check.engine.Survey;

/** The versions of the engine and of the content checks that a delivery needs, one to a line. */
final class RulesVersion {
    private static final String ENGINE = "engine " + Checker.VERSION;

    private RulesVersion() {}

    static String of(Survey survey, Inspectors inspectors) {
        Stream<String> checks = survey.checkNames().sorted();
        return Stream.concat(Stream.of(ENGINE), checks.map(check -> line(check, inspectors)))
                .collect(Collectors.joining("\n"));
    }

    static boolean isCurrent(@Nullable String version, Inspectors inspectors) {
        if (version == null) {
            return false;
        }
        List<String> lines = version.lines().toList();
        return lines.get(0).equals(ENGINE)
                && lines.stream().skip(1).allMatch(line -> line.equals(line(line.split(" ", 2)[0], inspectors)));
    }

    private static String line(String check, Inspectors inspectors) {
        return check + " " + inspectors.get(check).version();
    }
}
