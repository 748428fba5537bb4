/** Unpacks zip, tar and tar.gz safely, hashing each file as it passes. */
@NullMarked
package org.newsdock.check.archive;

import org.jspecify.annotations.NullMarked;
