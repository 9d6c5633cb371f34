/**
 * The state of the machine at any point of a recording, made from its events alone, and the pivots
 * that a student can choose there. It needs no terminal, and runs in a browser too.
 */
@NullMarked
package org.etatape.replay;

import org.jspecify.annotations.NullMarked;
