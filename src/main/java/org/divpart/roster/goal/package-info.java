/** What a goal must say of itself. Each goal has a package below this one. */
@NullMarked
package org.divpart.roster.goal;

import org.jspecify.annotations.NullMarked;
