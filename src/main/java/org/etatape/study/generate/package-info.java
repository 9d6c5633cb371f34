/** Seeded problems of any size that always have an optimum. */
@NullMarked
package org.etatape.study.generate;

import org.jspecify.annotations.NullMarked;
