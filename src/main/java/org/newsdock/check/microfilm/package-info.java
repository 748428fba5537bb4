/** The content rules of microfilm batches: film.xml, MODS, MIX and ALTO. */
@NullMarked
package org.newsdock.check.microfilm;

import org.jspecify.annotations.NullMarked;
