/** The sample of one or more roundtrips as a grid, a screen at a time. */
@NullMarked
package org.newsdock.review.lighttable;

import org.jspecify.annotations.NullMarked;
