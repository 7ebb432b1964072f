/** Rows, headers and labels, whatever file they come from. */
@NullMarked
package org.divpart.table;

import org.jspecify.annotations.NullMarked;
