/** What surrounds the algorithm: putting the program together, auditing and retrying. */
@NullMarked
package org.etatape.simplex.control;

import org.jspecify.annotations.NullMarked;
