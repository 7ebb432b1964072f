/**
 * Rerandomisation (Morgan and Rubin, 2012): random assignments, of which only the balanced are
 * kept.
 */
@NullMarked
package org.divpart.roster.randomise;

import org.jspecify.annotations.NullMarked;
