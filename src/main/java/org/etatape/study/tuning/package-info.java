/** Finds each method's best options within a hard limit on core. */
@NullMarked
package org.etatape.study.tuning;

import org.jspecify.annotations.NullMarked;
