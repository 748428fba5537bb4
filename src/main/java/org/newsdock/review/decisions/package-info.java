/** Accepting and rejecting: the dialogs, the drafted reason, acceptance by policy, and withdrawal. */
@NullMarked
package org.newsdock.review.decisions;

import org.jspecify.annotations.NullMarked;
