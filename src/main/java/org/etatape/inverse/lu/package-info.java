/** The sparse LU factorisation that reinversion uses. */
@NullMarked
package org.etatape.inverse.lu;

import org.jspecify.annotations.NullMarked;
