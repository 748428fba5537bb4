/** Accepted roundtrips as BagIt bags. */
@NullMarked
package org.newsdock.oversight.export;

import org.jspecify.annotations.NullMarked;
