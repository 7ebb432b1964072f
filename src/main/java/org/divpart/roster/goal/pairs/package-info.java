/** The search for goals that are sums over pairs of members: repeats, and wishes. */
@NullMarked
package org.divpart.roster.goal.pairs;

import org.jspecify.annotations.NullMarked;
