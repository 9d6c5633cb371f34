/** The same contest at each value of one parameter. */
@NullMarked
package org.etatape.study.sweep;

import org.jspecify.annotations.NullMarked;
