/** Checks a PDF page: PDF/A-1b by clause, its number of pages, its text and its attachments. */
@NullMarked
package org.newsdock.check.pdf;

import org.jspecify.annotations.NullMarked;
