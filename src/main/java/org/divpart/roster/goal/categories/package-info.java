/** The attributes and tags: the goals that they ask for, and the figures that those share. */
@NullMarked
package org.divpart.roster.goal.categories;

import org.jspecify.annotations.NullMarked;
