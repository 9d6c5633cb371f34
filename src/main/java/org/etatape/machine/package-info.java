/** Core, reels, drives, clock, number formats, presets and events. Knows no linear programming. */
@NullMarked
package org.etatape.machine;

import org.jspecify.annotations.NullMarked;
