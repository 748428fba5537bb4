/** Batches, roundtrips, their states and their events. The only place where a state changes. */
@NullMarked
package org.newsdock.batch;

import org.jspecify.annotations.NullMarked;
