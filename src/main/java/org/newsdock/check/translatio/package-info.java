/** The content rules of the profile translatio: texts, METS, transcripts and the sizes of images. */
@NullMarked
package org.newsdock.check.translatio;

import org.jspecify.annotations.NullMarked;
