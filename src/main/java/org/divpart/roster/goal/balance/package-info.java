/** The goal of making numbers alike in every group. */
@NullMarked
package org.divpart.roster.goal.balance;

import org.jspecify.annotations.NullMarked;
