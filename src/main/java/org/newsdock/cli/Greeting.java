package org.newsdock.cli;

import io.quarkus.runtime.StartupEvent;
import io.quarkus.vertx.http.HttpServer;
import io.quarkus.vertx.http.HttpServerStart;
import jakarta.annotation.Priority;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.event.ObservesAsync;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.newsdock.access.FirstAdministrator;
import org.newsdock.demo.Demo;
import org.newsdock.settings.ServerAddress;
import org.newsdock.settings.Settings;
import org.newsdock.validation.NodeInspections;

/** What {@code serve} prints once it is ready. */
@ApplicationScoped
class Greeting {
    private final FirstAdministrator first;
    private final Demo demo;
    private final NodeInspections inspections;
    private final boolean isDemo;
    private final List<String> lines = new CopyOnWriteArrayList<>();

    Greeting(FirstAdministrator first, Demo demo, NodeInspections inspections, Settings settings) {
        this.first = first;
        this.demo = demo;
        this.inspections = inspections;
        this.isDemo = settings.demo();
    }

    @jakarta.enterprise.context.control.ActivateRequestContext
    void prepare(@Observes @Priority(5000) StartupEvent starting) throws IOException {
        lines.addAll(inspections.inspectors().schemaFolders().current().problems());
        if (isDemo) {
            lines.add("This is a demo. Sign in as one of these:");
            demo.prepare().forEach(line -> lines.add("  " + line));
        } else {
            first.createIfNone(password -> System.out.printf(
                    "Sign in as '%s' with the password %s (it is shown only this once).%n",
                    FirstAdministrator.NAME, password));
        }
    }

    void greet(@ObservesAsync HttpServerStart started, HttpServer server) {
        String address = ServerAddress.of(
                started.options().getHost(),
                started.options().getPort() > 0 ? started.options().getPort() : server.getPort());
        if (!isDemo) {
            sayReady(address);
            return;
        }
        System.out.println("The demo is making and checking its deliveries. The first time takes a minute or two.");
        demo.fill().whenComplete((filled, failure) -> {
            if (failure == null) {
                sayReady(address);
            } else {
                System.out.println("The demo is not complete: " + ExceptionUtils.getRootCauseMessage(failure)
                        + ". What it has is at " + address + ", and a restart adds the rest.");
                lines.forEach(System.out::println);
            }
        });
    }

    private void sayReady(String address) {
        System.out.println("Newsdock is ready at " + address);
        lines.forEach(System.out::println);
    }
}
