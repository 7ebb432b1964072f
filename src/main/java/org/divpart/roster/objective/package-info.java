/** What the searches improve: criteria, one after another, each holding those before it. */
@NullMarked
package org.divpart.roster.objective;

import org.jspecify.annotations.NullMarked;
