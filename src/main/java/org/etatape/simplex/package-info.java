/** The paper's steps 1 to 9. Start at {@link org.etatape.simplex.Simplex#solve}. */
@NullMarked
package org.etatape.simplex;

import org.jspecify.annotations.NullMarked;
