/** Headings, paragraphs and tables, and their forms as text and Markdown. */
@NullMarked
package org.etatape.report.document;

import org.jspecify.annotations.NullMarked;
