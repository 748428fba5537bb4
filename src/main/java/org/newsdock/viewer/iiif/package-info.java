/** Page images: thumbnails, and the IIIF Image and Presentation APIs. */
@NullMarked
package org.newsdock.viewer.iiif;

import org.jspecify.annotations.NullMarked;
