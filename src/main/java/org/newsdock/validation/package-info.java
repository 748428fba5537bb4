/** Runs the engine as jobs, and stores findings and contents. */
@NullMarked
package org.newsdock.validation;

import org.jspecify.annotations.NullMarked;
