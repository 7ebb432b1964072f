/** The goals about who meets whom: new teammates, and wishes. */
@NullMarked
package org.divpart.roster.criteria.teams;

import org.jspecify.annotations.NullMarked;
