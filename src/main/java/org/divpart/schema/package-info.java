/** Results as a tree of named, typed values, for every language and every way out. */
@NullMarked
package org.divpart.schema;

import org.jspecify.annotations.NullMarked;
