/**
 * The findings page, its pictures and its CSV. Every word that judges is chosen from the figures.
 */
@NullMarked
package org.etatape.report.findings;

import org.jspecify.annotations.NullMarked;
