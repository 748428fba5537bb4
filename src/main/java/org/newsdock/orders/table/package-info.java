/** Reads an order from CSV or Excel, as people save them. */
@NullMarked
package org.newsdock.orders.table;

import org.jspecify.annotations.NullMarked;
