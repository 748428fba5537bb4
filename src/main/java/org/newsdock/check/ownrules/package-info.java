/** The XSDs and the Schematron that a library's profile brings. They run in child processes, and can read only its files and the delivery. */
@NullMarked
package org.newsdock.check.ownrules;

import org.jspecify.annotations.NullMarked;
