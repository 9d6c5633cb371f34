/** The console's plumbing: the session, and the reading of lines from a keyboard or a script. */
@NullMarked
package org.etatape.console;

import org.jspecify.annotations.NullMarked;
