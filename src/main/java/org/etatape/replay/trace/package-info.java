/** One row or column followed through the factors, in numbers. Nothing here formats text. */
@NullMarked
package org.etatape.replay.trace;

import org.jspecify.annotations.NullMarked;
