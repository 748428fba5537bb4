/** The content stage: each file is inspected alone, and then the facts are compared. */
@NullMarked
package org.newsdock.check.content;

import org.jspecify.annotations.NullMarked;
