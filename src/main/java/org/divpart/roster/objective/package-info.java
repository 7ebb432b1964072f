/** What a goal is, and how goals take their turns. */
@NullMarked
package org.divpart.roster.objective;

import org.jspecify.annotations.NullMarked;
