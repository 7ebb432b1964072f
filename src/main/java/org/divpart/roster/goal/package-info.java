/** The goals: one class for each, with a package for those that need helpers. */
@NullMarked
package org.divpart.roster.goal;

import org.jspecify.annotations.NullMarked;
