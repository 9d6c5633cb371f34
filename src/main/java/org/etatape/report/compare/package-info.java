/** What a comparison found, in each format. */
@NullMarked
package org.etatape.report.compare;

import org.jspecify.annotations.NullMarked;
