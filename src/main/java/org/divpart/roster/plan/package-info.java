/** Groups a table that is only counted, in time that does not grow with its members. */
@NullMarked
package org.divpart.roster.plan;

import org.jspecify.annotations.NullMarked;
