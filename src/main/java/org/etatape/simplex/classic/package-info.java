/** The usual primal algorithm of the paper's day, which needs no pivot row. */
@NullMarked
package org.etatape.simplex.classic;

import org.jspecify.annotations.NullMarked;
