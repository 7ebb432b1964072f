/** Several rounds at once, with as few pairs meeting again as can be. */
@NullMarked
package org.divpart.roster.schedule;

import org.jspecify.annotations.NullMarked;
