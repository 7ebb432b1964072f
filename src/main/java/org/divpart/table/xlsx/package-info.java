/** Reading workbooks. */
@NullMarked
package org.divpart.table.xlsx;

import org.jspecify.annotations.NullMarked;
