package org.newsdock.access;

import jakarta.persistence.Converter;
import org.newsdock.database.Labelled;

public enum Role implements Labelled {
    SUPPLIER,
    OPERATOR,
    MANAGER,
    ADMIN;

    @Converter(autoApply = true)
    public static class Stored extends Labelled.Column<Role> {
        public Stored() {
            super(Role.class);
        }
    }
}
