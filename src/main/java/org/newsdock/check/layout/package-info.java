/** The one matcher: it lays a delivery's names over a profile's tree, and reports what does not fit. */
@NullMarked
package org.newsdock.check.layout;

import org.jspecify.annotations.NullMarked;
