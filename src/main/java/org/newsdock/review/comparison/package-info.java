/** A page beside its earlier self: the two pictures, and how their XML and text differ. */
@NullMarked
package org.newsdock.review.comparison;

import org.jspecify.annotations.NullMarked;
