package org.newsdock.access;

import jakarta.persistence.Entity;
import jakarta.persistence.ManyToOne;
import java.time.Instant;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.newsdock.database.StoredEntity;
import org.newsdock.io.RefusedException;
import org.newsdock.web.Shown;

@Entity(name = "Account")
public class User extends StoredEntity {
    public String name;
    public Role role;

    @ManyToOne
    public @Nullable Supplier supplier;

    /** Without one, the user has tokens only. */
    public @Nullable String passwordHash;

    /** With the subject, who this is at the provider of single sign-on. */
    public @Nullable String oidcIssuer;

    public @Nullable String oidcSubject;

    public boolean disabled;
    public @Nullable String language;
    public Instant createdAt;

    protected User() {}

    public User(String name, Role role, Instant createdAt) {
        this.name = name;
        this.role = role;
        this.createdAt = createdAt;
    }

    public static User get(long id) {
        return User.<User>findByIdOptional(id).orElseThrow(() -> RefusedException.notFound("user"));
    }

    /** For a change: the user as of now, whom nobody else can change until the transaction ends. */
    static User lock(long id) {
        // An update, and no mere row lock, which could deadlock with the table lock of single sign-on.
        update("name = name where id = :id", Map.of("id", id));
        return get(id);
    }

    /** What the form for a user's access shows. */
    public String shown() {
        return Shown.of(role, supplier == null ? null : supplier.id, disabled);
    }

    public static Optional<User> named(String name) {
        return User.<User>find(Names.LOOK_UP, Names.argument(name)).firstResultOptional();
    }
}
