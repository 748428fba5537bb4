package org.newsdock.orders;

import org.jspecify.annotations.Nullable;
import org.newsdock.access.Actor;
import org.newsdock.access.Supplier;
import org.newsdock.batch.Batch;

/** Whose order it is: a batch's own, or with no batch its supplier's standing one. */
public record OrderOwner(Supplier supplier, @Nullable Batch batch) {
    static OrderOwner ofSupplier(long id) {
        return new OrderOwner(Supplier.get(id), null);
    }

    static OrderOwner ofBatch(Actor reader, long id) {
        Batch batch = Batch.seenBy(reader, id);
        return new OrderOwner(batch.supplier, batch);
    }

    /** As of now, and unchanged by others until the transaction ends. */
    OrderOwner lock(Actor by) {
        if (batch == null) {
            return new OrderOwner(Supplier.lock(supplier.id), null);
        }
        Batch locked = Batch.lock(by, batch.id);
        return new OrderOwner(locked.supplier, locked);
    }

    public @Nullable String saved() {
        return batch == null ? supplier.standingOrder : batch.ownOrder;
    }

    /** For an owner from {@link #lock}. */
    void give(@Nullable String order) {
        if (batch == null) {
            supplier.standingOrder = order;
        } else {
            batch.giveOrder(order);
        }
    }

    /** A title's real name and dates are its supplier's, so a batch's order has none. */
    public boolean isStanding() {
        return batch == null;
    }

    String name() {
        return batch == null ? supplier.name : supplier.name + " " + batch.name;
    }

    public String address() {
        return batch == null ? "/orders/suppliers/" + supplier.id : "/orders/batches/" + batch.id;
    }
}
