/** PNG: its chunks and their checksums. */
@NullMarked
package org.newsdock.check.format.png;

import org.jspecify.annotations.NullMarked;
