/** Members to groups. {@link org.divpart.roster.Assigner} is the way in. */
@NullMarked
package org.divpart.roster;

import org.jspecify.annotations.NullMarked;
