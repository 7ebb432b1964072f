/** Runs a request: assign, score or plan, for a whole roster or section by section. */
@NullMarked
package org.divpart.roster.run;

import org.jspecify.annotations.NullMarked;
