/** The OpenAPI document, and the page that shows it. */
@NullMarked
package org.newsdock.openapi;

import org.jspecify.annotations.NullMarked;
