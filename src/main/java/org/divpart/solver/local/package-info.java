/** Local search over partitions. */
@NullMarked
package org.divpart.solver.local;

import org.jspecify.annotations.NullMarked;
