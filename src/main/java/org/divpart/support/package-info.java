/** General utilities, which know nothing of groups or diversity. */
@NullMarked
package org.divpart.support;

import org.jspecify.annotations.NullMarked;
