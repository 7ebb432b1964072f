/** New teammates: few pairs who have been together before. */
@NullMarked
package org.divpart.roster.goal.repeats;

import org.jspecify.annotations.NullMarked;
