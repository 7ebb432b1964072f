/** The hard rules: one class for each kind. */
@NullMarked
package org.divpart.roster.constraints;

import org.jspecify.annotations.NullMarked;
