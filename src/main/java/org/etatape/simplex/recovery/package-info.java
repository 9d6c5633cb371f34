/** What the machine does after the audit has refused its answer. All of it is charged. */
@NullMarked
package org.etatape.simplex.recovery;

import org.jspecify.annotations.NullMarked;
