/** Choosing a pivot and making it, for the primal and the dual alike. */
@NullMarked
package org.etatape.simplex.pivot;

import org.jspecify.annotations.NullMarked;
