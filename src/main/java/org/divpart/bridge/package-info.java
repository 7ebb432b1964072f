/** The boundary that C and Python share: declarations come in, and named figures go out. */
@NullMarked
package org.divpart.bridge;

import org.jspecify.annotations.NullMarked;
