/** The exact method for two groups and many types. */
@NullMarked
package org.divpart.solver.twoway;

import org.jspecify.annotations.NullMarked;
