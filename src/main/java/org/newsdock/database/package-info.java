/** Plain SQL, for bulk rows and reports. Panache serves the rest. */
@NullMarked
package org.newsdock.database;

import org.jspecify.annotations.NullMarked;
