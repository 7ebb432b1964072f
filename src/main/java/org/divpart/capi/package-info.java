/** The entry points of the native library, which translate to and from the Java API. */
@NullMarked
package org.divpart.capi;

import org.jspecify.annotations.NullMarked;
