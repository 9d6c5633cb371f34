/** The simplex tableau at a moment of a replay, in the user's own numbers. */
@NullMarked
package org.etatape.replay.tableau;

import org.jspecify.annotations.NullMarked;
