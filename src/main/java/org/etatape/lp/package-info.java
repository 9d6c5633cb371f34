/** The problem, a solution, and its check against the original data. */
@NullMarked
package org.etatape.lp;

import org.jspecify.annotations.NullMarked;
