/** Page images and page text. */
@NullMarked
package org.newsdock.viewer;

import org.jspecify.annotations.NullMarked;
