/** From counts to members, and first groupings. */
@NullMarked
package org.divpart.roster.deal;

import org.jspecify.annotations.NullMarked;
