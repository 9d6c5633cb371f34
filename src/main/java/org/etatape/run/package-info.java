/**
 * One solve from problem to result. {@link org.etatape.run.Solver} is the library's entry point.
 */
@NullMarked
package org.etatape.run;

import org.jspecify.annotations.NullMarked;
