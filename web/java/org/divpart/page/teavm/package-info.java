/** Tells TeaVM how to compile the core. None of it is in the page. */
@NullMarked
package org.divpart.page.teavm;

import org.jspecify.annotations.NullMarked;
