/** The adapter between the console and a real terminal, through JLine. */
@NullMarked
package org.etatape.console.terminal;

import org.jspecify.annotations.NullMarked;
