/** Reels as files, in the {@code .tap} format of the SIMH simulators. */
@NullMarked
package org.etatape.machine.tap;

import org.jspecify.annotations.NullMarked;
