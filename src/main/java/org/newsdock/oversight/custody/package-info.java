/** Checking stored files again, and purging them. */
@NullMarked
package org.newsdock.oversight.custody;

import org.jspecify.annotations.NullMarked;
