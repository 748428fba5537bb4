/** What has not arrived, and what is stuck. */
@NullMarked
package org.newsdock.oversight.calendar;

import org.jspecify.annotations.NullMarked;
