/** Every batch, with what happened to its roundtrips and how long it took. */
@NullMarked
package org.newsdock.oversight.history;

import org.jspecify.annotations.NullMarked;
