/** Tells people and other systems what has happened, by mail and by signed webhooks. */
@NullMarked
package org.newsdock.oversight.notify;

import org.jspecify.annotations.NullMarked;
