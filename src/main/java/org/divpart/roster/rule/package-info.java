/** The hard rules: one class for each kind. */
@NullMarked
package org.divpart.roster.rule;

import org.jspecify.annotations.NullMarked;
