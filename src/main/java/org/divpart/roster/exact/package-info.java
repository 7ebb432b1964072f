/** Exact search, which knows goals and rules only as pruners. */
@NullMarked
package org.divpart.roster.exact;

import org.jspecify.annotations.NullMarked;
