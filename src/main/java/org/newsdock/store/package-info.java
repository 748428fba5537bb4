/** Delivered bytes on disk. */
@NullMarked
package org.newsdock.store;

import org.jspecify.annotations.NullMarked;
