package org.newsdock.check.content;

import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.newsdock.check.findings.Findings;
import org.newsdock.check.layout.Item;
import org.newsdock.check.layout.Layout;
import org.newsdock.check.model.Delivery;
import org.newsdock.check.model.Entry;
import org.newsdock.check.profile.Order;
import org.newsdock.check.profile.Profile;
import org.newsdock.io.Algorithm;

/** A delivery whose files have each been inspected, for comparisons to work on. */
public final class InspectedDelivery {
    private final Profile profile;
    private final Order order;
    private final Delivery delivery;
    private final Layout layout;
    private final Findings findings;
    private final Labels labels = new Labels();
    private final Map<Class<?>, Map<String, Object>> facts = new HashMap<>();

    public InspectedDelivery(Profile profile, Order order, Delivery delivery, Layout layout, Findings findings) {
        this.profile = profile;
        this.order = order;
        this.delivery = delivery;
        this.layout = layout;
        this.findings = findings;
    }

    public void know(Entry file, Object known) {
        facts.computeIfAbsent(known.getClass(), type -> new HashMap<>()).put(file.path(), known);
    }

    /** Empty if the file was not read as that, or cannot be relied on. */
    public <F> Optional<F> facts(Entry file, Class<F> type) {
        for (Map.Entry<Class<?>, Map<String, Object>> ofType : facts.entrySet()) {
            Object known =
                    type.isAssignableFrom(ofType.getKey()) ? ofType.getValue().get(file.path()) : null;
            if (known != null) {
                return Optional.of(type.cast(known));
            }
        }
        return Optional.empty();
    }

    /** Of the item's file in that role. */
    public <F> Optional<F> facts(Item item, String role, Class<F> type) {
        return item.file(role).flatMap(file -> facts(file, type));
    }

    /** In lower case; empty if the file cannot be read. Fixity has mostly computed it already. */
    public Optional<String> md5(Entry file) {
        try {
            return Optional.of(delivery.sums().of(file, Algorithm.MD5));
        } catch (IOException e) {
            return Optional.empty();
        }
    }

    public Profile profile() {
        return profile;
    }

    public Order order() {
        return order;
    }

    public Delivery delivery() {
        return delivery;
    }

    public Layout layout() {
        return layout;
    }

    public Findings findings() {
        return findings;
    }

    public Labels labels() {
        return labels;
    }
}
