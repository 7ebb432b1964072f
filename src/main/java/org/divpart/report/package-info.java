/** Answers in words, in tables and as a page. */
@NullMarked
package org.divpart.report;

import org.jspecify.annotations.NullMarked;
