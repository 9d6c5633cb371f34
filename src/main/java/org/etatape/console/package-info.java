/** The operator's console: commands over a recording, the same from a keyboard or a script. */
@NullMarked
package org.etatape.console;

import org.jspecify.annotations.NullMarked;
