package org.newsdock.demo;

import jakarta.enterprise.context.ApplicationScoped;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.newsdock.access.Actor;
import org.newsdock.access.Role;
import org.newsdock.access.Secrets;
import org.newsdock.access.Tokens;
import org.newsdock.access.User;
import org.newsdock.access.Users;
import org.newsdock.access.suppliers.Suppliers;
import org.newsdock.database.Transactions;
import org.newsdock.store.Store;

/** Fills a demo's data folder, by the same way in as real deliveries. */
@ApplicationScoped
public class Demo {
    private final Store store;
    private final Suppliers suppliers;
    private final Users users;
    private final Tokens tokens;
    private final DemoDeliveries deliveries;
    private final DemoHistory history;
    private final DemoUsers actors;

    Demo(
            Store store,
            Suppliers suppliers,
            Users users,
            Tokens tokens,
            DemoDeliveries deliveries,
            DemoHistory history,
            DemoUsers actors) {
        this.actors = actors;
        this.history = history;
        this.store = store;
        this.suppliers = suppliers;
        this.users = users;
        this.tokens = tokens;
        this.deliveries = deliveries;
    }

    /** Returns how to sign in. */
    public List<String> prepare() throws IOException {
        Path signIns = store.area("demo").resolve("sign-ins.txt");
        Transactions.call(() -> User.count() == 0 ? writePrivately(signIns, addUsers()) : signIns);
        return Files.readAllLines(signIns);
    }

    /** Adds the deliveries that are missing, in the background. It is complete once all of them are checked. */
    public CompletableFuture<Void> fill() {
        return CompletableFuture.runAsync(
                () -> {
                    history.deliverAll(deliveries.deliverAll());
                    actors.awaitChecks();
                },
                work -> {
                    Thread filling = new Thread(work, "demo");
                    filling.setDaemon(true);
                    filling.start();
                });
    }

    private static Path writePrivately(Path file, List<String> lines) throws IOException {
        Files.deleteIfExists(file);
        Files.createFile(file, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------")));
        return Files.write(file, lines);
    }

    private List<String> addUsers() {
        suppliers.create(Actor.NEWSDOCK, "Bladhuset", Suppliers.Settings.NONE);
        suppliers.create(Actor.NEWSDOCK, "Avisservice", Suppliers.Settings.NONE);
        suppliers.create(Actor.NEWSDOCK, "Skanneriet", Suppliers.Settings.NONE);
        suppliers.create(Actor.NEWSDOCK, "Dagbladene", Suppliers.Settings.NONE);
        users.create(Actor.NEWSDOCK, "dagbladene", Role.SUPPLIER, "Dagbladene", null);
        history.giveOrders();
        List<String> lines = new ArrayList<>();
        for (Role role : Role.values()) {
            String password = Secrets.password();
            User user = users.create(
                    Actor.NEWSDOCK, role.label(), role, role == Role.SUPPLIER ? "Bladhuset" : null, password);
            lines.add(String.format(
                    "%-9s password %s  token %s",
                    user.name,
                    password,
                    tokens.issue(Actor.NEWSDOCK, user.id, "demo").token()));
        }
        users.create(Actor.NEWSDOCK, "avisservice", Role.SUPPLIER, "Avisservice", null);
        users.create(Actor.NEWSDOCK, "skanneriet", Role.SUPPLIER, "Skanneriet", null);
        return lines;
    }
}
