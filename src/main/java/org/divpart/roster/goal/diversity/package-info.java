/** The goal of keeping diversity, and its tie-break. */
@NullMarked
package org.divpart.roster.goal.diversity;

import org.jspecify.annotations.NullMarked;
