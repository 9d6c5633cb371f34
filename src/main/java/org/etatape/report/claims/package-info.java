/** The verdicts on the paper's claims, in each format. */
@NullMarked
package org.etatape.report.claims;

import org.jspecify.annotations.NullMarked;
