/** Hill numbers, and exact comparison of them. */
@NullMarked
package org.divpart.index;

import org.jspecify.annotations.NullMarked;
