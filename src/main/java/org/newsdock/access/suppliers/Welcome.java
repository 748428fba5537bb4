package org.newsdock.access.suppliers;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.Locale;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import org.newsdock.access.Actor;
import org.newsdock.access.Role;
import org.newsdock.access.Secrets;
import org.newsdock.access.Supplier;
import org.newsdock.access.Tokens;
import org.newsdock.access.User;
import org.newsdock.access.Users;
import org.newsdock.database.Transactions;
import org.newsdock.web.Input;

/** Adds a supplier with all that it needs to deliver. */
@ApplicationScoped
public class Welcome {
    private final Suppliers suppliers;
    private final Users users;
    private final Tokens tokens;

    Welcome(Suppliers suppliers, Users users, Tokens tokens) {
        this.suppliers = suppliers;
        this.users = users;
        this.tokens = tokens;
    }

    /** What is passed on to the supplier. The password and the token can be shown this once. */
    public record Sheet(Supplier supplier, String address, String user, String password, String token) {
        public boolean isLocal() {
            return address.matches("(?i)https?://(localhost|127[.\\d]+|\\[::1])(:\\d+)?");
        }

        public String exports() {
            return "export URL=" + quoted(address) + "\nexport NEWSDOCK_TOKEN=" + quoted(token);
        }

        private static String quoted(String word) {
            return "'" + word.replace("'", "'\\''") + "'";
        }
    }

    /** All or nothing. Without a name of its own, the user is named after the supplier. */
    Sheet add(Actor by, @Nullable String name, @Nullable String profile, @Nullable String userName, String address) {
        return Transactions.callJoined(() -> {
            Supplier supplier = suppliers.create(by, name, Suppliers.Settings.withProfile(profile));
            String chosen = Input.optional("user", userName);
            String password = Secrets.password();
            User user = users.create(
                    by,
                    chosen == null ? freeName(supplier.name) : Input.name("user", chosen),
                    Role.SUPPLIER,
                    supplier.name,
                    password);
            return new Sheet(
                    supplier,
                    address,
                    user.name,
                    password,
                    tokens.issue(by, user.id, "first token").token());
        });
    }

    private static String freeName(String supplier) {
        String stem = StringUtils.left(
                        supplier.toLowerCase(Locale.ROOT).replace("/", "").replaceAll("[^\\p{L}\\p{N}]+", "-"), 70)
                .replaceFirst("-$", "");
        String name = stem;
        for (int number = 2; User.named(name).isPresent(); number++) {
            name = stem + "-" + number;
        }
        return name;
    }
}
