/** Figures for Prometheus. */
@NullMarked
package org.newsdock.oversight.metrics;

import org.jspecify.annotations.NullMarked;
