/** The exact method for order 2, priced by lattice enumeration. */
@NullMarked
package org.divpart.solver.cone;

import org.jspecify.annotations.NullMarked;
