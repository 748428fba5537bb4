/** What differs between a roundtrip and the one before it. */
@NullMarked
package org.newsdock.review.changes;

import org.jspecify.annotations.NullMarked;
