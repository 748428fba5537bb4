/** Sends a delivery to a server, file by file. */
@NullMarked
package org.newsdock.cli.send;

import org.jspecify.annotations.NullMarked;
