/** The list of roundtrips that wait. */
@NullMarked
package org.newsdock.review.queue;

import org.jspecify.annotations.NullMarked;
