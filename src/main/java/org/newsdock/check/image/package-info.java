/** Checks image files from their headers, without decoding them. */
@NullMarked
package org.newsdock.check.image;

import org.jspecify.annotations.NullMarked;
