/** The goal that every group has a time at which all of its members are free. */
@NullMarked
package org.divpart.roster.goal.meeting;

import org.jspecify.annotations.NullMarked;
