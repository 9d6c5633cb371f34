/** What can be typed at the console. {@link org.etatape.console.command.Commands} lists it all. */
@NullMarked
package org.etatape.console.command;

import org.jspecify.annotations.NullMarked;
