/** Text, JSON, CSV, Markdown and HTML. */
@NullMarked
package org.etatape.report;

import org.jspecify.annotations.NullMarked;
