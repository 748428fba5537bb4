/** What all routes and pages share: problem documents, lists, headers and formatting. */
@NullMarked
package org.newsdock.web;

import org.jspecify.annotations.NullMarked;
