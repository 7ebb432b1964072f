/** Rosters whose groups may not cross their sections: which section gets which groups. */
@NullMarked
package org.divpart.roster.sections;

import org.jspecify.annotations.NullMarked;
