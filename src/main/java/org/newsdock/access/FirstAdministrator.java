package org.newsdock.access;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.function.Consumer;
import org.newsdock.database.Sql;

/** A new installation has no default password: its first administrator gets a random one. */
@ApplicationScoped
public class FirstAdministrator {
    public static final String NAME = "admin";

    private final Users users;
    private final Sql sql;

    FirstAdministrator(Users users, Sql sql) {
        this.users = users;
        this.sql = sql;
    }

    /** Tells the password before it is committed, so that no crash leaves one that nobody knows. */
    @Transactional
    public void createIfNone(Consumer<String> tell) {
        sql.update("lock table account in share row exclusive mode");
        if (User.count() == 0) {
            String password = Secrets.password();
            users.create(Actor.NEWSDOCK, NAME, Role.ADMIN, null, password);
            tell.accept(password);
        }
    }
}
