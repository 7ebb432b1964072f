/** Members, their features, the units that move, and who is in which group. */
@NullMarked
package org.divpart.roster.model;

import org.jspecify.annotations.NullMarked;
