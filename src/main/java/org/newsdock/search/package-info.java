/** The search box, and the page of each title. */
@NullMarked
package org.newsdock.search;

import org.jspecify.annotations.NullMarked;
