/** Copies the database and the stored files to a backup, and back. */
@NullMarked
package org.newsdock.cli.backup;

import org.jspecify.annotations.NullMarked;
