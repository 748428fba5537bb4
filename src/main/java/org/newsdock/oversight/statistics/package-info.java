/** How much each supplier delivers, and how well. */
@NullMarked
package org.newsdock.oversight.statistics;

import org.jspecify.annotations.NullMarked;
