package org.newsdock.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The packaged application in a process of its own. */
public final class Server implements AutoCloseable {
    private final Process process;
    private final Path log;
    private final int port;

    public Server(Path data, Map<String, String> environment) throws IOException {
        this(command(), data, environment);
    }

    /** Started by this launcher. */
    public Server(Path launcher, Path data, Map<String, String> environment) throws IOException {
        this(new ProcessBuilder(launcher.toString()).directory(data.getParent().toFile()), data, environment);
    }

    private Server(ProcessBuilder builder, Path data, Map<String, String> environment) throws IOException {
        try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            port = free.getLocalPort();
        }
        log = Files.createTempFile(data.getParent(), "serve-", ".log");
        builder.command().addAll(List.of("serve", "--data", data.toString(), "--port", Integer.toString(port)));
        builder.environment().put("NEWSDOCK_ADMIN_TOKEN", Client.ADMIN_TOKEN);
        builder.environment().putAll(environment);
        process = builder.redirectErrorStream(true).redirectOutput(log.toFile()).start();
        await().atMost(Duration.ofMinutes(2)).until(() -> !process.isAlive() || output().contains("is ready at"));
        assertThat(process.isAlive()).as(output()).isTrue();
    }

    public static ProcessBuilder command(String... arguments) {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        List<String> command = new ArrayList<>(List.of(
                java,
                "-XX:TieredStopAtLevel=1",
                "-jar",
                Path.of("target/quarkus-app/quarkus-run.jar").toAbsolutePath().toString()));
        command.addAll(List.of(arguments));
        return new ProcessBuilder(command);
    }

    public Client admin() {
        return Client.admin("http://127.0.0.1:" + port);
    }

    /** A user of an earlier run, at this run's address. */
    public Client as(Client user) {
        return new Client(admin().url(), user.id(), user.name(), user.token(), user.supplier());
    }

    public String output() throws IOException {
        return Files.readString(log);
    }

    public ProcessHandle handle() {
        return process.toHandle();
    }

    @Override
    public void close() {
        process.destroy();
        process.onExit().join();
    }
}
