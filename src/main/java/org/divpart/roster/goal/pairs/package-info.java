/** The goals about who meets whom: new teammates, and wishes. */
@NullMarked
package org.divpart.roster.goal.pairs;

import org.jspecify.annotations.NullMarked;
