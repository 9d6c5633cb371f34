/**
 * The paper's steps 1 to 9, and the classic method. {@link org.etatape.simplex.Simplex} is the
 * outline. Structural j is variable j; the logical of row i is variable n + i, with Ax + s = b.
 */
@NullMarked
package org.etatape.simplex;

import org.jspecify.annotations.NullMarked;
