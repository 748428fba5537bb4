package org.newsdock.cli;

import static java.util.Objects.requireNonNullElse;

import io.quarkus.runtime.Quarkus;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.UnknownHostException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.jspecify.annotations.Nullable;
import org.newsdock.check.format.xml.Schemas;
import org.newsdock.database.Database;
import org.newsdock.database.DatabaseException;
import org.newsdock.database.OutsideDatabase;
import org.newsdock.database.embedded.EmbeddedDatabase;
import org.newsdock.settings.SettingsCheck;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "serve",
        description = "Runs the server.",
        sortOptions = false,
        footerHeading = "%nEnvironment:%n",
        footer = {
            "  NEWSDOCK_DB_URL, NEWSDOCK_DB_USER, NEWSDOCK_DB_PASSWORD",
            "      An outside PostgreSQL (JDBC; 15 or later) in place of the embedded one.",
            "  NEWSDOCK_ADMIN_TOKEN",
            "      A value that is valid as an administrator's token.",
            "  docs/settings.md lists the others."
        })
final class ServeCommand implements Callable<Integer> {
    private static final int CANNOT_SERVE = 2;

    @Spec
    CommandSpec spec;

    @Option(
            names = "--data",
            paramLabel = "DIR",
            description = "Where all is stored. Default: ./data, or ./demo-data with --demo.")
    @Nullable
    Path data;

    @Option(names = "--port", paramLabel = "N", description = "The port to listen on. Default: ${DEFAULT-VALUE}.")
    int port = 8080;

    @Option(
            names = "--host",
            paramLabel = "ADDRESS",
            description = "The address to listen on. Default: ${DEFAULT-VALUE}.")
    String host = "127.0.0.1";

    @Option(names = "--schemas", paramLabel = "DIR", description = "A folder with the standard XML schemas.")
    @Nullable
    Path schemas;

    @Option(names = "--demo", description = "Starts with invented deliveries and a user for each role.")
    boolean demo;

    private final Map<String, String> environment;

    ServeCommand() {
        this(System.getenv());
    }

    ServeCommand(Map<String, String> environment) {
        this.environment = environment;
    }

    @Override
    public Integer call() {
        try {
            return serve();
        } catch (CannotServeException | DatabaseException e) {
            return refuse(String.valueOf(e.getMessage()));
        }
    }

    private int serve() {
        Optional<OutsideDatabase> outside = OutsideDatabase.namedBy(environment);
        if (demo && outside.isPresent()) {
            throw new CannotServeException(
                    "The demo never uses an outside database. Unset NEWSDOCK_DB_URL, or leave out --demo.");
        }
        if (schemas != null && !Files.isDirectory(schemas)) {
            throw new CannotServeException("--schemas names " + schemas + ", which is not a folder.");
        }
        SettingsCheck settings = SettingsCheck.of(environment, port);
        StartChecks.print(spec.commandLine().getErr(), settings.warnings(), settings.faults());
        if (!settings.faults().isEmpty()) {
            return CANNOT_SERVE;
        }
        requireFreePort();
        outside.ifPresent(OutsideDatabase::verify);
        Path folder = DataFolder.prepare(Objects.requireNonNullElse(data, Path.of(demo ? "demo-data" : "data")), demo);
        if (outside.isEmpty()) {
            LostDatabase.refuseToCreate(folder);
        }
        try (Shutdown shutdown = Shutdown.delay();
                Database database =
                        outside.isPresent() ? outside.get() : EmbeddedDatabase.start(folder.resolve("postgres"))) {
            LostDatabase.refuseEmpty(folder, database);
            configure(folder, database);
            settings.implied().forEach(ServeCommand::set);
            return shutdown.isRequested() ? 0 : runQuarkus();
        }
    }

    private void requireFreePort() {
        if (port < 0 || port > 65535) {
            throw new CannotServeException("--port must be a number up to 65535, not " + port + ".");
        }
        try {
            InetAddress address = InetAddress.getByName(host);
            try (ServerSocket socket = new ServerSocket()) {
                socket.setReuseAddress(true);
                socket.bind(new InetSocketAddress(address, port));
            }
        } catch (UnknownHostException e) {
            throw new CannotServeException("--host names " + host + ", which is not a known address.", e);
        } catch (IOException e) {
            throw new CannotServeException(
                    String.valueOf(e.getMessage()).contains("in use")
                            ? "Port " + port + " on " + host + " is already in use. Choose another with --port."
                            : "Cannot listen on port " + port + " of " + host + ": " + e.getMessage() + ".",
                    e);
        }
    }

    private void configure(Path folder, Database database) {
        database.properties().forEach(ServeCommand::set);
        set("newsdock.data", folder);
        set("newsdock.demo", demo);
        set(
                "newsdock.schemas",
                requireNonNullElse(schemas, Schemas.defaultFolder()).toAbsolutePath());
        // Schemas that are added in the page wait here. Quarkus's own choice is shared by all users of the machine.
        set("quarkus.http.body.uploads-directory", folder.resolve("forms"));
        set("quarkus.http.host", host);
        set("quarkus.http.port", port);
    }

    /** Quarkus would take a "${" in a password or a path for the start of an expression. */
    private static void set(String name, Object value) {
        System.setProperty(name, value.toString().replace("${", "\\${"));
    }

    /** Returns once Quarkus has stopped. Its own exit handler would end the JVM with the database still running. */
    private int runQuarkus() {
        AtomicInteger status = new AtomicInteger();
        Quarkus.run(
                null,
                (code, failure) -> status.set(
                        failure == null
                                ? code
                                : refuse("The server did not start: " + ExceptionUtils.getRootCauseMessage(failure))));
        return status.get();
    }

    private int refuse(String message) {
        spec.commandLine().getErr().println("newsdock: " + message.replaceAll("[\\s\\p{Cc}]*\\p{Cc}\\s*", " "));
        return CANNOT_SERVE;
    }
}
