/** The XML of born-digital pages and articles, and its agreement with their names. */
@NullMarked
package org.newsdock.check.newspaper;

import org.jspecify.annotations.NullMarked;
