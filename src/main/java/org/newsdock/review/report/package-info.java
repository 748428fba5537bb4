/** The report that tells a supplier what to mend. */
@NullMarked
package org.newsdock.review.report;

import org.jspecify.annotations.NullMarked;
