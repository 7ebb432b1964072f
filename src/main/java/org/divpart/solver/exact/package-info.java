/** Branch and price, and the search over thresholds. */
@NullMarked
package org.divpart.solver.exact;

import org.jspecify.annotations.NullMarked;
