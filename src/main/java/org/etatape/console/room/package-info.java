/** The machine room: pictures of running drives, drawn on a grid that any terminal can show. */
@NullMarked
package org.etatape.console.room;

import org.jspecify.annotations.NullMarked;
