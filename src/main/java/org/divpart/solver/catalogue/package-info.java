/** The exact method for any order, over a list of every usable part. */
@NullMarked
package org.divpart.solver.catalogue;

import org.jspecify.annotations.NullMarked;
