/** The rules of the National Digital Newspaper Program that compare its batch file, its folders and its METS files. */
@NullMarked
package org.newsdock.check.rules.ndnp;

import org.jspecify.annotations.NullMarked;
