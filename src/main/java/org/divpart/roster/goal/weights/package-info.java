/** Equal totals in place of equal counts. */
@NullMarked
package org.divpart.roster.goal.weights;

import org.jspecify.annotations.NullMarked;
