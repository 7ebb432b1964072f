/** The one reading of a request: columns and options by name in, and a worded result out. */
@NullMarked
package org.divpart.request;

import org.jspecify.annotations.NullMarked;
