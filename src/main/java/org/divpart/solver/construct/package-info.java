/** Partitions that are built without search. */
@NullMarked
package org.divpart.solver.construct;

import org.jspecify.annotations.NullMarked;
