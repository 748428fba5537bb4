/** Tells a supplier what its deliveries will be judged by. */
@NullMarked
package org.newsdock.intake.criteria;

import org.jspecify.annotations.NullMarked;
