package org.newsdock.cli;

import io.quarkus.runtime.annotations.QuarkusMain;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.InvalidPathException;
import java.util.Objects;
import org.newsdock.check.profile.ProfileException;
import org.newsdock.io.SettingException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.ScopeType;

@QuarkusMain
@Command(
        name = "newsdock",
        description = "Receives, checks and reviews newspapers and digitised material.",
        mixinStandardHelpOptions = true,
        versionProvider = Main.Version.class,
        scope = ScopeType.INHERIT,
        exitCodeOnExecutionException = 2,
        subcommands = {
            CheckCommand.class,
            SendCommand.class,
            ProfilesCommand.class,
            SchemasCommand.class,
            ServeCommand.class,
            BackupCommand.class,
            RestoreCommand.class,
            RepairCommand.class,
            CommandLine.HelpCommand.class,
        })
public final class Main {
    public static void main(String... args) {
        System.setProperty("java.awt.headless", "true");
        // Until Quarkus starts, its logging takes every library's debug messages, and keeps them for later.
        java.util.logging.Logger.getLogger("").setLevel(java.util.logging.Level.INFO);
        // On two cores Java would otherwise start a thread for each answer that send gets.
        System.getProperties()
                .putIfAbsent(
                        "java.util.concurrent.ForkJoinPool.common.parallelism",
                        Integer.toString(Math.max(2, Runtime.getRuntime().availableProcessors() - 1)));
        // Files go out in pieces of this size, and Java's own 16 kB cost more than the bytes in them.
        System.getProperties().putIfAbsent("jdk.httpclient.bufsize", "65536");
        System.exit(commandLine().execute(args));
    }

    public static CommandLine commandLine() {
        return new CommandLine(new Main())
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setExpandAtFiles(false)
                .setExecutionStrategy(new StartChecks())
                .setExecutionExceptionHandler(Main::explain)
                .setOut(new PrintWriter(System.out, true, StandardCharsets.UTF_8))
                .setErr(new PrintWriter(System.err, true, StandardCharsets.UTF_8));
    }

    /** A fault in a profile or a setting is the user's to fix. Any other is ours, and keeps its stack trace. */
    private static int explain(Exception fault, CommandLine command, CommandLine.ParseResult parsed) throws Exception {
        if (fault instanceof ProfileException
                || fault instanceof SettingException
                || fault instanceof InvalidPathException) {
            command.getErr().println("newsdock: " + TextReport.printable(String.valueOf(fault.getMessage())));
            return 2;
        }
        throw fault;
    }

    static final class Version implements IVersionProvider {
        @Override
        public String[] getVersion() {
            String version = Main.class.getPackage().getImplementationVersion();
            return new String[] {"newsdock " + Objects.requireNonNullElse(version, "(not packaged)")};
        }
    }
}
