/** Resumable uploads of archives, by the tus 1.0 protocol. */
@NullMarked
package org.newsdock.intake.tus;

import org.jspecify.annotations.NullMarked;
