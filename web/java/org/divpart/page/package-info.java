/** What the page asks of the core, and the JSON that it gets back. */
@NullMarked
package org.divpart.page;

import org.jspecify.annotations.NullMarked;
