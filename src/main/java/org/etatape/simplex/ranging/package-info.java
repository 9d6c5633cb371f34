/** How far each cost and limit may move before the optimal basis must change. */
@NullMarked
package org.etatape.simplex.ranging;

import org.jspecify.annotations.NullMarked;
