/**
 * Turns recordings into what the stage's page plays: steps, captions, each row's rewinds and the
 * finish. The scripts in the resources of {@code report.page} only look up and draw.
 */
@NullMarked
package org.etatape.stage;

import org.jspecify.annotations.NullMarked;
