/** The goals about who is in which group: the fewest moves, and the best choices. */
@NullMarked
package org.divpart.roster.goal.placement;

import org.jspecify.annotations.NullMarked;
