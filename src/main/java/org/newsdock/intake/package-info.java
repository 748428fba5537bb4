/** The ways in. */
@NullMarked
package org.newsdock.intake;

import org.jspecify.annotations.NullMarked;
