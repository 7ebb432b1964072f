/** Counts to parts. {@link org.divpart.solver.Solver} is the way in. */
@NullMarked
package org.divpart.solver;

import org.jspecify.annotations.NullMarked;
