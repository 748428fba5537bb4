package org.newsdock.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.newsdock.check.engine.Rulebook;
import org.newsdock.check.model.Delivery;
import org.newsdock.check.profile.Order;
import org.newsdock.check.profile.Profile;
import org.newsdock.check.yaml.OrderReader;
import org.newsdock.check.yaml.Profiles;
import org.newsdock.cli.send.CriteriaClient;
import org.newsdock.io.Variable;

/** Checks as a server would. Until it is closed, this process has that server's settings. */
final class ServerCriteria implements Criteria.Source, AutoCloseable {
    private final CriteriaClient server;
    private final Rulebook rulebook;
    private final Path folder;
    private final Profiles profiles;

    ServerCriteria(CriteriaClient server, Path folder) throws IOException {
        this.server = server;
        this.folder = folder;
        rulebook = server.rulebook();
        rulebook.writeTo(folder);
        profiles = Profiles.withFolder(folder.resolve(Rulebook.PROFILES));
        // Only the names that this program knows, so that a server can set nothing else.
        Map<String, String> settings = new HashMap<>(rulebook.settings());
        settings.keySet().retainAll(Rulebook.ownSettings().keySet());
        Variable.adopt(settings);
    }

    Path schemas() {
        return folder.resolve(Rulebook.SCHEMAS);
    }

    boolean hasTheSameEngine() {
        return rulebook.engine().equals(Rulebook.ownEngine());
    }

    @Override
    public Criteria of(Delivery delivery) {
        CriteriaClient.Stated stated = server.criteria(delivery.name(), profiles.chooseByNames(delivery));
        if (stated.profile() == null) {
            stated = server.criteria(
                    delivery.name(),
                    Optional.of(
                            Criteria.choose(profiles, delivery, "Rename it, or have the library set your profile.")));
        }
        String name = String.valueOf(stated.profile());
        Profile profile = profiles.named(name)
                .orElseThrow(() -> new CannotCheckException("the server uses the profile " + name
                        + ", which this program does not have. Get the library's release."));
        String order = stated.order();
        return new Criteria(
                profile,
                order == null ? Order.NONE : OrderReader.parse(order.getBytes(UTF_8), "the server's order", profile),
                Set.copyOf(stated.excusedTitles()));
    }

    @Override
    public void close() {
        Variable.adopt(Map.of());
    }
}
