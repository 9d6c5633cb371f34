/** A printable exercise on the two factor files, and its key. */
@NullMarked
package org.etatape.worksheet;

import org.jspecify.annotations.NullMarked;
