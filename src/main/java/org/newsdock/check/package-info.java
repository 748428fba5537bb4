/** The engine: a delivery and a profile in; findings and a table of contents out. */
@NullMarked
package org.newsdock.check;

import org.jspecify.annotations.NullMarked;
