/** Suppliers, users, roles, tokens and signing in. */
@NullMarked
package org.newsdock.access;

import org.jspecify.annotations.NullMarked;
