/** What operators see and decide. */
@NullMarked
package org.newsdock.review;

import org.jspecify.annotations.NullMarked;
