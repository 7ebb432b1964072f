/** Upper bounds that need no search. */
@NullMarked
package org.divpart.solver.bound;

import org.jspecify.annotations.NullMarked;
