package org.newsdock.cli;

import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.newsdock.check.Checker;
import org.newsdock.check.Delivery;
import org.newsdock.check.Report;
import org.newsdock.check.Severity;
import org.newsdock.check.Spelling;
import org.newsdock.check.Stage;
import org.newsdock.check.profile.Order;
import org.newsdock.check.profile.Profile;
import org.newsdock.check.profile.ProfileException;
import org.newsdock.check.profile.Profiles;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "check",
        description = "Checks deliveries on this machine, with no server.",
        exitCodeListHeading = "%nExit codes:%n",
        exitCodeList = {"0:no error", "1:an error in a delivery", "2:a delivery could not be checked"})
final class CheckCommand implements Callable<Integer> {
    private static final int FAULTY = 1;
    private static final int NOT_CHECKED = 2;

    enum Format {
        TEXT,
        JSON
    }

    @Spec
    CommandSpec spec;

    @Parameters(paramLabel = "DELIVERY", arity = "1..*", description = "The folder of a delivery.")
    List<String> sources;

    @Option(
            names = "--profile",
            paramLabel = "NAME|FILE",
            description = "The rules to check by. Default: chosen by the delivery's name.")
    @Nullable
    String profile;

    @Option(names = "--order", paramLabel = "FILE", description = "A YAML file that says what the library expects.")
    @Nullable
    Path order;

    @Option(
            names = "--schemas",
            paramLabel = "DIR",
            description = "A folder of standard XML schemas, for the content stage.")
    @Nullable
    Path schemas;

    @Option(
            names = "--only",
            paramLabel = "STAGE",
            split = ",",
            description = "Stages to run: layout, fixity, content. Default: all.")
    @Nullable
    List<Stage> only;

    @Option(
            names = "--format",
            paramLabel = "text|json",
            description = "json prints one line for each delivery. Default: text.")
    Format format = Format.TEXT;

    @Override
    public Integer call() {
        Optional<Profile> asked;
        try {
            asked = Optional.ofNullable(profile).map(CheckCommand::profile);
        } catch (ProfileException e) {
            return refuse(String.valueOf(e.getMessage()));
        }
        if (schemas != null && !Files.isDirectory(schemas)) {
            return refuse(schemas + ": --schemas expects a folder, and there is none of that name.");
        }
        int exit = 0;
        for (String source : sources) {
            exit = Math.max(exit, check(source, asked));
        }
        return exit;
    }

    private int check(String source, Optional<Profile> asked) {
        try {
            Path folder = Path.of(source);
            if (source.isEmpty() || !Files.isDirectory(folder)) {
                return refuse(source
                        + (!source.isEmpty() && Files.exists(folder)
                                ? ": found a file, expected the folder of a delivery."
                                : ": there is no such folder."));
            }
            Delivery delivery = Delivery.scan(folder);
            Optional<Profile> chosen =
                    asked.or(() -> Profiles.builtIn().choose(delivery.name(), delivery.topFolders()));
            if (chosen.isEmpty()) {
                return refuse(source + ": no profile fits the name \"" + delivery.name() + "\". Known forms: "
                        + Profiles.builtIn().knownForms() + ". Rename it, or name a profile with --profile.");
            }
            Checker checker = new Checker(chosen.get(), order == null ? Order.NONE : Order.read(order, chosen.get()));
            Set<Stage> stages = only == null || only.isEmpty() ? EnumSet.allOf(Stage.class) : EnumSet.copyOf(only);
            Report report = checker.check(delivery, stages);
            PrintWriter out = spec.commandLine().getOut();
            if (format == Format.JSON) {
                JsonReport.print(source, report, out);
            } else {
                TextReport.print(source, report, chosen.get(), out);
            }
            out.flush();
            return report.count(Severity.ERROR) > 0 ? FAULTY : 0;
        } catch (ProfileException e) {
            return refuse(String.valueOf(e.getMessage()));
        } catch (UncheckedIOException | InvalidPathException e) {
            return refuse(source + ": the folder cannot be read. Look at its name and its permissions.");
        } catch (OutOfMemoryError e) {
            return refuse(source + ": Java ran out of memory. Give it more, as with JAVA_OPTS=-Xmx4g.");
        }
    }

    private static Profile profile(String nameOrFile) {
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

    private int refuse(String message) {
        spec.commandLine().getErr().println("newsdock: " + TextReport.printable(message));
        return NOT_CHECKED;
    }
}
