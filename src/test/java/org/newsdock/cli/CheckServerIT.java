package org.newsdock.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.newsdock.demo.deliveries.Microfilm;
import org.newsdock.testing.Client;
import org.newsdock.testing.Server;

/** The server's settings must reach another process, and that one's children. */
class CheckServerIT {
    @Test
    void theServersLimitsHoldAtHome(@TempDir Path folder) throws Exception {
        Path film = Microfilm.batch("400022028241", 1, 1, 2).writeTo(folder);
        try (Server server = new Server(folder.resolve("data"), Map.of("NEWSDOCK_LIMIT_PIXELS", "1000"))) {
            Client supplier = server.admin().newSupplier();
            ProcessBuilder check = Server.command("check", film.toString(), "--server", supplier.url())
                    .redirectErrorStream(true);
            check.environment().put("NEWSDOCK_TOKEN", supplier.token());
            Process running = check.start();

            assertThat(new String(running.getInputStream().readAllBytes(), UTF_8))
                    .contains("the limit of 1,000 pixels")
                    .doesNotContain("another release");
            assertThat(running.waitFor()).isEqualTo(1);
        }
    }
}
