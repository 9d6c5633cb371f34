/** Turns recordings into what the stage's page plays: steps, captions and the finish. */
@NullMarked
package org.etatape.console.stage;

import org.jspecify.annotations.NullMarked;
