/** The matrix and factor files: their blocks, the buffers, and the arithmetic on a block. */
@NullMarked
package org.etatape.inverse.file;

import org.jspecify.annotations.NullMarked;
