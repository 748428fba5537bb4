package org.newsdock.intake.drop;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.Optional;
import java.util.TreeSet;
import org.newsdock.access.Supplier;
import org.newsdock.check.archive.Unpacked;
import org.newsdock.check.engine.Checker;
import org.newsdock.check.model.Delivery;
import org.newsdock.check.profile.Order;
import org.newsdock.check.profile.Profile;
import org.newsdock.database.Transactions;
import org.newsdock.intake.DeliveryNaming;

/** Tells whether all that a drop's checksum files and METS files name is there. */
@ApplicationScoped
class DropCompleteness {

    private final DeliveryNaming naming;

    DropCompleteness(DeliveryNaming naming) {
        this.naming = naming;
    }

    /** The first thing that is missing. A name that fits no profile is refused here, before anything is copied. */
    Optional<String> missing(Drop drop, DropListing listing) {
        if (listing.files().stream()
                .allMatch(
                        file -> file.path().equals(Drop.COMPLETE) || file.path().equals(Drop.ACKNOWLEDGED))) {
            return Optional.of("Only the marker has arrived.");
        }
        Delivery delivery = new Unpacked(
                        listing.root(),
                        listing.files(),
                        new TreeSet<>(listing.folders().keySet()))
                .as(drop.name());
        Profile profile = Transactions.call(() -> naming.profile(Supplier.get(drop.supplierId()), delivery));
        return new Checker(profile, Order.NONE)
                .firstAbsent(delivery)
                .map(path -> "'" + path + "' has not arrived in full.");
    }
}
