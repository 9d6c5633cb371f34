/** The check of a final basis in exact rational arithmetic. Start at {@link ExactCheck}. */
@NullMarked
package org.etatape.lp.proof;

import org.jspecify.annotations.NullMarked;
