/**
 * MPS and LP text, and the bundled examples. {@link org.etatape.format.ProblemReader} is the way
 * in.
 */
@NullMarked
package org.etatape.format;

import org.jspecify.annotations.NullMarked;
