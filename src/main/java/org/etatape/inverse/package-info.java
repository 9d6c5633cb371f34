/** Matrix and factor files on tape, reinversion, and the ways of getting a row. */
@NullMarked
package org.etatape.inverse;

import org.jspecify.annotations.NullMarked;
