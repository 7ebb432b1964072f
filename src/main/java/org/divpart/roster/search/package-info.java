/** The one local search, which knows goals and rules only as demands. */
@NullMarked
package org.divpart.roster.search;

import org.jspecify.annotations.NullMarked;
