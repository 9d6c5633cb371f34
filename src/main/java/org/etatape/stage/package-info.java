/** Turns recordings into what the stage's page plays: steps, captions and the finish. */
@NullMarked
package org.etatape.stage;

import org.jspecify.annotations.NullMarked;
