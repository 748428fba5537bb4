/** History, calendar, statistics, export and notifications. */
@NullMarked
package org.newsdock.oversight;

import org.jspecify.annotations.NullMarked;
