/** Local search, which knows goals and rules only as aims, guards and moves. */
@NullMarked
package org.divpart.roster.local;

import org.jspecify.annotations.NullMarked;
