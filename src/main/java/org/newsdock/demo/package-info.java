/** Invented newspapers and deliveries, for the demo and for tests. */
@NullMarked
package org.newsdock.demo;

import org.jspecify.annotations.NullMarked;
