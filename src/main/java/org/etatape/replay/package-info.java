/** The state of the machine at any point of a recording, made from its events alone. */
@NullMarked
package org.etatape.replay;

import org.jspecify.annotations.NullMarked;
