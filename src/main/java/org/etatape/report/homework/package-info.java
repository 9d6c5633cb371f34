/** The report on a set of recordings, in every format. */
@NullMarked
package org.etatape.report.homework;

import org.jspecify.annotations.NullMarked;
