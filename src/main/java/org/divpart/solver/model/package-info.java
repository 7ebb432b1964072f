/** Problems, sizes and parts. */
@NullMarked
package org.divpart.solver.model;

import org.jspecify.annotations.NullMarked;
