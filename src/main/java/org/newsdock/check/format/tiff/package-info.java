/** TIFF and BigTIFF: their structure, and that their data lies inside the file. */
@NullMarked
package org.newsdock.check.format.tiff;

import org.jspecify.annotations.NullMarked;
