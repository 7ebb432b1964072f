/** Groups the rows of a Spark data frame without moving them. */
@NullMarked
package org.divpart.spark;

import org.jspecify.annotations.NullMarked;
