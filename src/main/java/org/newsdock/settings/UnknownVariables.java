package org.newsdock.settings;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.text.similarity.LevenshteinDistance;
import org.newsdock.io.Limit;
import org.newsdock.io.Spelling;
import org.newsdock.io.Variable;

/** Finds misspelt names. They are only warned of, since other programs can set variables that begin as ours do. */
public final class UnknownVariables {
    private static final String OURS = "NEWSDOCK_";
    private static final String MAILER = "QUARKUS_MAILER_";
    private static final List<String> DATABASE = List.of("NEWSDOCK_DB_URL", "NEWSDOCK_DB_USER", "NEWSDOCK_DB_PASSWORD");
    private static final Set<String> OPTIONS_OF_SERVE = Set.of("DATA", "DEMO", "HOST", "PORT");

    private UnknownVariables() {}

    public static List<String> warnings(Set<String> variables) {
        return variables.stream()
                .sorted()
                .flatMap(name -> warning(name).stream())
                .toList();
    }

    private static Optional<String> warning(String name) {
        if (name.startsWith(MAILER) && !MailSettings.variables().contains(name)) {
            // The mailer has more settings than are listed, so only a near miss is known to be a slip.
            return Spelling.nearest(name, MailSettings.variables()).map(nearest -> unknown(name, nearest));
        }
        if (!name.startsWith(OURS) || known().contains(name)) {
            return Optional.empty();
        }
        String rest = name.substring(OURS.length());
        if (OPTIONS_OF_SERVE.contains(rest)) {
            return Optional.of(
                    name + " is no setting, and has no effect. Use serve --" + rest.toLowerCase(Locale.ROOT) + ".");
        }
        return Stream.concat(known().stream(), MailSettings.variables().stream())
                .min(Comparator.comparingDouble(known -> distance(rest, known.replaceFirst("^[A-Z]+_", ""))))
                .map(nearest -> unknown(name, nearest));
    }

    /** The share of letters that differ, so that a short name is not near to everything. */
    private static double distance(String one, String other) {
        return LevenshteinDistance.getDefaultInstance().apply(one, other)
                / (double) Math.max(one.length(), other.length());
    }

    private static String unknown(String name, String nearest) {
        return name + " is no setting, and has no effect. The nearest is " + nearest + ".";
    }

    private static List<String> known() {
        return Stream.of(
                        Stream.of(Variable.values()).map(Variable::fullName),
                        Stream.of(Limit.values()).map(Limit::variable),
                        ServerSetting.all().stream().map(ServerSetting::variable),
                        DATABASE.stream())
                .flatMap(names -> names)
                .toList();
    }
}
