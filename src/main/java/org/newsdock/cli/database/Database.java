package org.newsdock.cli.database;

import java.util.Map;

/** A PostgreSQL that is ready for connections. */
public interface Database extends AutoCloseable {
    String URL = "quarkus.datasource.jdbc.url";
    String USER = "quarkus.datasource.username";
    String PASSWORD = "quarkus.datasource.password";

    /** The settings that connect Quarkus to it. */
    Map<String, String> properties();

    @Override
    void close();
}
