/** The PostgreSQL that the server runs on: its own, or one outside. */
@NullMarked
package org.newsdock.cli.database;

import org.jspecify.annotations.NullMarked;
