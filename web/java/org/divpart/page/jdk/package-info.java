/** What a browser's WebAssembly needs of the JDK, and TeaVM lacks. */
@NullMarked
package org.divpart.page.jdk;

import org.jspecify.annotations.NullMarked;
