/** A solve kept whole: its problem, machine, events and answer, in memory and as a file. */
@NullMarked
package org.etatape.run.recording;

import org.jspecify.annotations.NullMarked;
