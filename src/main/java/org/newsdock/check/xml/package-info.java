/** Reads XML in one pass, and never anything that the XML points at. */
@NullMarked
package org.newsdock.check.xml;

import org.jspecify.annotations.NullMarked;
