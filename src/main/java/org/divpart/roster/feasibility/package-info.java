/** Finding a first grouping that keeps the rules, or why there is none. */
@NullMarked
package org.divpart.roster.feasibility;

import org.jspecify.annotations.NullMarked;
