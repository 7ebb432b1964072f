/** Writing a table back with its groups. */
@NullMarked
package org.divpart.table.write;

import org.jspecify.annotations.NullMarked;
