/** Running independent solves on several of the host's cores. */
@NullMarked
package org.etatape.study.parallel;

import org.jspecify.annotations.NullMarked;
