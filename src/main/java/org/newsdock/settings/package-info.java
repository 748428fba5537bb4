/** The server's settings and their check at the start, its address and its clock. */
@NullMarked
package org.newsdock.settings;

import org.jspecify.annotations.NullMarked;
