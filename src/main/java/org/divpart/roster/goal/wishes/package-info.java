/** Who would rather be with whom, and who not. */
@NullMarked
package org.divpart.roster.goal.wishes;

import org.jspecify.annotations.NullMarked;
