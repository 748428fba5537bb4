/** The drop folder, for SFTP and rsync. */
@NullMarked
package org.newsdock.intake.drop;

import org.jspecify.annotations.NullMarked;
