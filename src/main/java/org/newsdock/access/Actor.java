package org.newsdock.access;

import java.security.Principal;
import org.jspecify.annotations.Nullable;

/**
 * Who acts. {@code csrf} is present when the request came with the sign-in cookie; {@code id} is 0 for the
 * administrator's token and for Newsdock itself.
 */
public record Actor(
        long id,
        String name,
        Role role,
        @Nullable Long supplierId,
        @Nullable String language,
        @Nullable String csrf) implements Principal {
    /** No user can have these names, which do not start with a letter or a digit. */
    public static final Actor NEWSDOCK = new Actor(0, "(newsdock)", Role.ADMIN, null, null, null);

    /** Accepts for the manager who has set a supplier's policy. */
    public static final Actor POLICY = new Actor(0, "(policy)", Role.OPERATOR, null, null, null);

    static final Actor ADMIN_TOKEN = new Actor(0, "(admin token)", Role.ADMIN, null, null, null);

    public static Actor dropFolder(Supplier supplier) {
        return new Actor(0, "(drop folder)", Role.SUPPLIER, supplier.id, null, null);
    }

    public static Actor of(User user) {
        return new Actor(
                user.id, user.name, user.role, user.supplier == null ? null : user.supplier.id, user.language, null);
    }

    @Override
    public String getName() {
        return name;
    }

    public boolean sees(long supplier) {
        return supplierId == null || supplierId == supplier;
    }

    public boolean isSupplier() {
        return role == Role.SUPPLIER;
    }

    public boolean decides() {
        return role == Role.OPERATOR || role == Role.MANAGER;
    }

    public boolean isManager() {
        return role == Role.MANAGER;
    }

    public boolean isAdmin() {
        return role == Role.ADMIN;
    }

    public boolean oversees() {
        return isManager() || isAdmin();
    }
}
