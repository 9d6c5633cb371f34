/** Comparisons of the methods over one problem or many, and sweeps of one parameter. */
@NullMarked
package org.etatape.study;

import org.jspecify.annotations.NullMarked;
