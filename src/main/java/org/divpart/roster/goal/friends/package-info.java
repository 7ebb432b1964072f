/** The goal that everyone is with at least one of those whom they named. */
@NullMarked
package org.divpart.roster.goal.friends;

import org.jspecify.annotations.NullMarked;
