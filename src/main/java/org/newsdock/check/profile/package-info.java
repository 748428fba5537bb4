/** The profile language and orders: what a library expects, read from YAML. */
@NullMarked
package org.newsdock.check.profile;

import org.jspecify.annotations.NullMarked;
