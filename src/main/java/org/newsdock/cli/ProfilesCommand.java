package org.newsdock.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.newsdock.check.model.Severity;
import org.newsdock.check.profile.Profile;
import org.newsdock.check.profile.ProfileException;
import org.newsdock.check.profile.Rule;
import org.newsdock.check.yaml.Profiles;
import org.newsdock.io.Spelling;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "profiles", description = "Lists the profiles, or shows the rules of one.")
final class ProfilesCommand implements Runnable {
    @Spec
    CommandSpec spec;

    @Parameters(paramLabel = "NAME|FILE", arity = "0..1", description = "A built-in profile, or a YAML file.")
    @Nullable
    String nameOrFile;

    @Option(names = "--yaml", description = "Prints the profile's source.")
    boolean yaml;

    @Override
    public void run() {
        if (nameOrFile == null && yaml) {
            throw new ParameterException(spec.commandLine(), "--yaml needs the name or file of a profile.");
        } else if (nameOrFile == null) {
            table(
                    Profiles.builtIn().all().stream()
                            .map(profile -> List.of(profile.name(), profile.description()))
                            .toList(),
                    "");
        } else if (yaml) {
            find(nameOrFile).source().lines().forEach(this::print);
        } else {
            Profile profile = find(nameOrFile);
            show(profile);
            warn(profile, spec);
        }
    }

    static Profile find(String nameOrFile) {
        Profiles profiles = Profiles.builtIn();
        return profiles.named(nameOrFile).orElseGet(() -> {
            if (Files.exists(Path.of(nameOrFile))) {
                return profiles.load(Path.of(nameOrFile));
            }
            List<String> names = profiles.all().stream().map(Profile::name).toList();
            throw new ProfileException(
                    "found no profile and no file \"" + nameOrFile + "\", expected a YAML file or one of: "
                            + String.join(", ", names) + "." + Spelling.hint(nameOrFile, names));
        });
    }

    static void warn(Profile profile, CommandSpec command) {
        profile.warnings()
                .forEach(warning ->
                        command.commandLine().getErr().println("newsdock: warning: " + TextReport.printable(warning)));
    }

    private void show(Profile profile) {
        print(profile.name() + " (version " + profile.version() + ")");
        print(profile.description().strip());
        print("");
        print("Rules:");
        table(profile.rules().stream().map(ProfilesCommand::row).toList(), "  ");
        print("");
        print(profile.orderKeys().isEmpty() ? "Order keys: none" : "Order keys:");
        table(
                profile.orderKeys().entrySet().stream()
                        .map(key -> List.of(
                                key.getKey(),
                                key.getValue().name().toLowerCase(Locale.ROOT).replace('_', '-')))
                        .toList(),
                "  ");
    }

    private static List<String> row(Rule rule) {
        Severity severity = rule.severity();
        String forms = rule.forms().isEmpty() ? "" : " (only " + String.join(", ", new TreeSet<>(rule.forms())) + ")";
        return List.of(
                rule.id(),
                severity == null ? "off" : severity.label(),
                rule.description().strip() + forms);
    }

    private void table(List<List<String>> rows, String indent) {
        Map<Integer, Integer> widths = new HashMap<>();
        rows.forEach(row -> IntStream.range(0, row.size())
                .forEach(i -> widths.merge(i, row.get(i).length(), Math::max)));
        for (List<String> row : rows) {
            StringBuilder line = new StringBuilder(indent);
            for (int i = 0; i < row.size(); i++) {
                line.append(row.get(i))
                        .append(" "
                                .repeat(widths.getOrDefault(i, 0) - row.get(i).length() + 2));
            }
            print(line.toString().stripTrailing());
        }
    }

    private void print(String line) {
        spec.commandLine().getOut().println(TextReport.printable(line.replace('\t', ' ')));
    }
}
