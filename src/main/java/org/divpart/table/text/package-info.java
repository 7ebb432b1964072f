/** Reading delimited text. */
@NullMarked
package org.divpart.table.text;

import org.jspecify.annotations.NullMarked;
