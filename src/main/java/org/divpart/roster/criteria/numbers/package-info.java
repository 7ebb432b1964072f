/** The goal of making numbers alike in every group. */
@NullMarked
package org.divpart.roster.criteria.numbers;

import org.jspecify.annotations.NullMarked;
