/** The command line. */
@NullMarked
package org.divpart.cli;

import org.jspecify.annotations.NullMarked;
