/** The goal of keeping proportions, and the constructions that are perfect without search. */
@NullMarked
package org.divpart.roster.goal.proportions;

import org.jspecify.annotations.NullMarked;
