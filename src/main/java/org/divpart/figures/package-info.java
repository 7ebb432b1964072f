/** What the front ends show beside the results of the API. */
@NullMarked
package org.divpart.figures;

import org.jspecify.annotations.NullMarked;
