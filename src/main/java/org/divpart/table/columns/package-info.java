/** Opening a file, and reading the columns that are asked for. */
@NullMarked
package org.divpart.table.columns;

import org.jspecify.annotations.NullMarked;
