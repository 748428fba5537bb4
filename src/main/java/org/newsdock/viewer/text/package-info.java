/** The text that goes with a page, and the search in it. */
@NullMarked
package org.newsdock.viewer.text;

import org.jspecify.annotations.NullMarked;
