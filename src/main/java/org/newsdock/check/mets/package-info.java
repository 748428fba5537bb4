/** Deliveries whose layout METS files give: their issues, their pages and the files that they name. */
@NullMarked
package org.newsdock.check.mets;

import org.jspecify.annotations.NullMarked;
