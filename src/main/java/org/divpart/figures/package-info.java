/** The results of the API by name, and the baselines that reports compare them with. */
@NullMarked
package org.divpart.figures;

import org.jspecify.annotations.NullMarked;
