/** The fixity stage: reads manifests and sidecars, and compares their sums with the files. */
@NullMarked
package org.newsdock.check.fixity;

import org.jspecify.annotations.NullMarked;
