/** Child processes with a heap cap and a deadline, for work on files that may hang or exhaust a parser. */
@NullMarked
package org.newsdock.check.worker;

import org.jspecify.annotations.NullMarked;
