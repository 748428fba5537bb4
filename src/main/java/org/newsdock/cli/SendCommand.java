package org.newsdock.cli;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.newsdock.check.profile.Profile;
import org.newsdock.check.profile.Rule;
import org.newsdock.check.yaml.Profiles;
import org.newsdock.cli.send.RetryingConnection;
import org.newsdock.cli.send.SendException;
import org.newsdock.cli.send.Transfer;
import org.newsdock.cli.send.Verdict;
import org.newsdock.io.Variable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "send",
        description = "Sends a delivery to a server, and prints its findings. The token is in NEWSDOCK_TOKEN.",
        exitCodeListHeading = "%nExit codes:%n",
        exitCodeList = {
            "0:no error that is not waived",
            "1:an error in the delivery",
            "2:it could not be sent or checked"
        })
final class SendCommand implements Callable<Integer> {
    private static final int MOST_CONNECTIONS = 64;

    @Spec
    CommandSpec spec;

    @Parameters(paramLabel = "DELIVERY", description = "A folder, or a zip or tar file.")
    String source = "";

    @Option(names = "--url", required = true, paramLabel = "URL", description = "The server's address.")
    String url = "";

    @Option(names = "--corrections", description = "It holds only corrected files, to lay over the previous roundtrip.")
    boolean corrections;

    @Option(names = "--whole", description = "It holds the whole batch, though you usually send corrections only.")
    boolean whole;

    @Option(names = "--parallel", paramLabel = "N", description = "Requests to send at once, 1 to 64. Default: 8.")
    int parallel = 8;

    @Option(names = "--format", paramLabel = "text|json", description = "json prints one line. Default: text.")
    CheckCommand.Format format = CheckCommand.Format.TEXT;

    @Option(names = "--all", description = "Lists every finding, and not just the first few of each rule.")
    boolean all;

    @Override
    public Integer call() throws IOException {
        if (parallel < 1 || parallel > MOST_CONNECTIONS) {
            return refuse("--parallel expects a number from 1 to " + MOST_CONNECTIONS + ".");
        }
        if (corrections && whole) {
            return refuse("give --corrections or --whole, not both.");
        }
        try {
            RetryingConnection server =
                    new RetryingConnection(url, Variable.TOKEN.value().orElse(null), this::say);
            Transfer.Outcome outcome = transfer(server);
            PrintWriter out = spec.commandLine().getOut();
            if (format == CheckCommand.Format.TEXT) {
                out.println(summary(outcome));
                out.println();
                out.flush();
            }
            Verdict verdict = Verdict.await(server, outcome.id());
            if (format == CheckCommand.Format.JSON) {
                out.println(verdict.json(source, outcome));
            } else {
                print(verdict, out);
            }
            out.flush();
            return verdict.hasErrors() ? 1 : 0;
        } catch (SendException | CannotCheckException e) {
            return refuse(String.valueOf(e.getMessage()));
        } catch (UncheckedIOException e) {
            return refuse("the folder cannot be read. Look at its name and its permissions.");
        } catch (OutOfMemoryError e) {
            return refuse("Java ran out of memory. Give it more, as with JAVA_OPTS=-Xmx4g.");
        }
    }

    private static String summary(Transfer.Outcome outcome) {
        String sent = outcome.sent().describe();
        String reused = outcome.reused().describe();
        if (!outcome.repeated()) {
            return "Sent " + sent + ", reused " + reused + ". It has all arrived; the server is checking it.";
        }
        return outcome.sent().files() == 0
                ? "Sent nothing: the roundtrip is complete already, with the same " + reused + "."
                : "Sent " + sent + " again, to repair what the server had lost or damaged of this roundtrip.";
    }

    private Transfer.Outcome transfer(RetryingConnection server) {
        int columns = format == CheckCommand.Format.JSON ? 0 : TerminalBar.columns();
        try (TemporaryFolder temporary = new TemporaryFolder();
                TerminalBar bar = new TerminalBar(spec.commandLine().getErr(), columns)) {
            return new Transfer(server, DeliveryArgument.open(source, temporary, bar), bar)
                    .run(corrections || whole ? corrections : null, parallel);
        }
    }

    private void print(Verdict verdict, PrintWriter out) {
        JsonNode roundtrip = verdict.roundtrip();
        String profile = roundtrip.path("profile").asText();
        Optional<Profile> known = Profiles.builtIn().named(profile);
        TextReport.Summary summary = new TextReport.Summary(
                source,
                profile,
                roundtrip.path("batch").asText(),
                roundtrip.path("roundtrip").asInt(),
                roundtrip.path("files").asInt(),
                roundtrip.path("pages").asInt());
        new TextReport(out, all)
                .print(
                        summary,
                        verdict.findings(),
                        rule -> known.flatMap(rules -> rules.rule(rule)).map(Rule::description));
        verdict.rejection().forEach(line -> out.println(TextReport.printable(line)));
        out.println(
                TextReport.printable("Its state is " + roundtrip.path("state").asText() + ": " + verdict.url()));
    }

    private int refuse(String message) {
        say(message);
        return 2;
    }

    private void say(String message) {
        spec.commandLine().getErr().println("newsdock: " + TextReport.printable(source + ": " + message));
    }
}
