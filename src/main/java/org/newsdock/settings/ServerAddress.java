package org.newsdock.settings;

import io.quarkus.vertx.http.HttpServer;
import jakarta.enterprise.context.ApplicationScoped;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.Optional;
import org.eclipse.microprofile.config.Config;
import org.eclipse.microprofile.config.ConfigProvider;

/** Where a link to this server begins, when there is no request to take that from. */
@ApplicationScoped
public class ServerAddress {
    private final Optional<String> url;
    private final HttpServer server;

    ServerAddress(Settings settings, HttpServer server) {
        this.url = settings.url();
        this.server = server;
    }

    /** With no slash at its end. */
    public String origin() {
        return url.orElseGet(() -> {
            Config config = ConfigProvider.getConfig();
            // A message can go out before the server listens, and with --port 0 only the server knows its port.
            int port = server.getPort() > 0 ? server.getPort() : config.getValue("quarkus.http.port", int.class);
            return of(reachable(config.getValue("quarkus.http.host", String.class)), port);
        });
    }

    public static String of(String host, int port) {
        return "http://" + (host.contains(":") && !host.startsWith("[") ? "[" + host + "]" : host) + ":" + port;
    }

    /** Nobody can follow a link to "every address of this machine". */
    static String reachable(String host) {
        try {
            return InetAddress.getByName(host).isAnyLocalAddress()
                    ? InetAddress.getLocalHost().getCanonicalHostName()
                    : host;
        } catch (UnknownHostException e) {
            return "localhost";
        }
    }
}
