package org.newsdock.cli;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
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
import org.newsdock.check.engine.Checker;
import org.newsdock.check.engine.Inspections;
import org.newsdock.check.engine.LocalInspections;
import org.newsdock.check.format.xml.Schemas;
import org.newsdock.check.model.Delivery;
import org.newsdock.check.model.Report;
import org.newsdock.check.model.Severity;
import org.newsdock.check.model.Stage;
import org.newsdock.check.profile.Order;
import org.newsdock.check.profile.Profile;
import org.newsdock.check.profile.ProfileException;
import org.newsdock.check.profile.Rule;
import org.newsdock.check.yaml.OrderReader;
import org.newsdock.check.yaml.Profiles;
import org.newsdock.cli.send.CriteriaClient;
import org.newsdock.cli.send.RetryingConnection;
import org.newsdock.cli.send.SendException;
import org.newsdock.io.Variable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "check",
        description = "Checks deliveries on this machine, and sends nothing of them.",
        exitCodeListHeading = "%nExit codes:%n",
        exitCodeList = {"0:no error", "1:an error in a delivery", "2:a delivery could not be checked"})
final class CheckCommand implements Callable<Integer> {
    private static final int HAS_ERRORS = 1;
    private static final int NOT_CHECKED = 2;

    enum Format {
        TEXT,
        JSON
    }

    private record Checked(Profile profile, Report report) {}

    @Spec
    CommandSpec spec;

    @Parameters(paramLabel = "DELIVERY", arity = "1..*", description = "A folder, or a zip or tar file.")
    List<String> sources;

    @Option(
            names = "--profile",
            paramLabel = "NAME|FILE",
            description = "The rules to check by. Default: chosen by the delivery's name and what it holds.")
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

    @Option(names = "--all", description = "Lists every finding, and not just the first few of each rule.")
    boolean all;

    @Option(
            names = "--pixels",
            description = "Also decodes each picture, to find lost data, and blank, dark, light and repeated pages.")
    boolean pixels;

    @Option(
            names = "--server",
            paramLabel = "URL",
            description =
                    "Checks by that server's profile, order and schemas, and decodes pictures. The token is in NEWSDOCK_TOKEN.")
    @Nullable
    String server;

    @Override
    public Integer call() throws IOException {
        if (server != null) {
            return checkAs(server);
        }
        Optional<Profile> asked = Optional.ofNullable(profile).map(ProfilesCommand::find);
        asked.ifPresent(chosen -> ProfilesCommand.warn(chosen, spec));
        if (schemas != null && !Files.isDirectory(schemas)) {
            return refuse(schemas + ": --schemas expects a folder, and there is none of that name.");
        }
        return checkAll(requireNonNullElse(schemas, Schemas.defaultFolder()), delivery -> {
            Profile chosen = asked.orElseGet(() ->
                    Criteria.choose(Profiles.builtIn(), delivery, "Rename it, or name a profile with --profile."));
            return new Criteria(chosen, order == null ? Order.NONE : OrderReader.read(order, chosen), Set.of());
        });
    }

    private int checkAs(String url) throws IOException {
        if (profile != null || order != null || schemas != null) {
            return refuse(
                    "--server takes the profile, the order and the schemas from the server. Leave out --profile, --order and --schemas.");
        }
        pixels = true;
        try (TemporaryFolder rules = new TemporaryFolder();
                ServerCriteria criteria = new ServerCriteria(
                        new CriteriaClient(new RetryingConnection(
                                url, Variable.TOKEN.value().orElse(null), this::say)),
                        rules.folder())) {
            if (!criteria.hasTheSameEngine()) {
                say(
                        "warning: the server has another release of Newsdock, and may find something else. Get the library's release.");
            }
            return checkAll(criteria.schemas(), criteria);
        } catch (SendException e) {
            return refuse("--server: " + e.getMessage());
        }
    }

    private int checkAll(Path schemaFolder, Criteria.Source criteria) {
        int columns = format == Format.JSON ? 0 : TerminalBar.columns();
        int exit = 0;
        try (LocalInspections inspections = new LocalInspections(schemaFolder, pixels)) {
            for (String source : sources) {
                exit = Math.max(exit, check(source, criteria, inspections, columns));
            }
        }
        return exit;
    }

    private int check(String source, Criteria.Source asked, Inspections inspections, int columns) {
        try {
            Checked checked = examine(source, asked, inspections, columns);
            Report report = checked.report;
            PrintWriter out = spec.commandLine().getOut();
            if (format == Format.JSON) {
                JsonReport.print(source, report, out);
            } else {
                new TextReport(out, all)
                        .print(
                                TextReport.Summary.of(source, report),
                                report.findings(),
                                rule -> checked.profile.rule(rule).map(Rule::description));
            }
            out.flush();
            return report.count(Severity.ERROR) > 0 ? HAS_ERRORS : 0;
        } catch (CannotCheckException | SendException e) {
            return refuse(source + ": " + e.getMessage());
        } catch (ProfileException e) {
            return refuse(String.valueOf(e.getMessage()));
        } catch (UncheckedIOException | InvalidPathException e) {
            return refuse(source + ": the folder cannot be read. Look at its name and its permissions.");
        } catch (OutOfMemoryError e) {
            return refuse(source + ": Java ran out of memory. Give it more, as with JAVA_OPTS=-Xmx4g.");
        }
    }

    private Checked examine(String source, Criteria.Source asked, Inspections inspections, int columns) {
        try (TemporaryFolder scratch = new TemporaryFolder();
                TerminalBar bar = new TerminalBar(spec.commandLine().getErr(), columns)) {
            Delivery delivery = DeliveryArgument.open(source, scratch, bar);
            Criteria criteria = asked.of(delivery);
            Profile chosen = criteria.profile();
            Checker checker = new Checker(chosen, criteria.order());
            Set<Stage> stages = only == null || only.isEmpty() ? EnumSet.allOf(Stage.class) : EnumSet.copyOf(only);
            Checker.Result result = checker.examine(delivery, stages, inspections, bar);
            boolean undecoded = stages.contains(Stage.CONTENT) && !pixels;
            return new Checked(
                    chosen,
                    undecoded
                            ? UndecodedPictures.noted(result, chosen, delivery.name())
                            : criteria.excusing(result.report()));
        }
    }

    private int refuse(String message) {
        say(message);
        return NOT_CHECKED;
    }

    private void say(String message) {
        spec.commandLine().getErr().println("newsdock: " + TextReport.printable(message));
    }
}
