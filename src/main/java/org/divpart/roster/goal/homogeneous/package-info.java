/** Like with like. */
@NullMarked
package org.divpart.roster.goal.homogeneous;

import org.jspecify.annotations.NullMarked;
