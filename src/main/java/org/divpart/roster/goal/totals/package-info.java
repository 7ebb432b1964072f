/** What the goals share whose figure is a real number, worked out from totals in each group. */
@NullMarked
package org.divpart.roster.goal.totals;

import org.jspecify.annotations.NullMarked;
