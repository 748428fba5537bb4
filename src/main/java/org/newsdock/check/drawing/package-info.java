/** Draws PDF, JPEG 2000 and JPEG pages, or parts of them, at the size that is needed. */
@NullMarked
package org.newsdock.check.drawing;

import org.jspecify.annotations.NullMarked;
