/** The audit trail: who did what, and when. */
@NullMarked
package org.newsdock.oversight.audit;

import org.jspecify.annotations.NullMarked;
