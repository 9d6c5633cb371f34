/**
 * The problem formats, the bundled examples and the list of Netlib problems. {@link
 * org.etatape.format.ProblemReader} is the way in.
 */
@NullMarked
package org.etatape.format;

import org.jspecify.annotations.NullMarked;
