/** Charts written as SVG with no script, so that they serve in Markdown as well as in a page. */
@NullMarked
package org.etatape.report.chart;

import org.jspecify.annotations.NullMarked;
