/** Text in and files out: decoding, limits, safe writing, and messages fit for a terminal. */
@NullMarked
package org.etatape.io;

import org.jspecify.annotations.NullMarked;
