/** Reports as single HTML files that work offline. */
@NullMarked
package org.etatape.report.page;

import org.jspecify.annotations.NullMarked;
