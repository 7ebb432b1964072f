/** Choosing among partitions of equal value. */
@NullMarked
package org.divpart.solver.ties;

import org.jspecify.annotations.NullMarked;
