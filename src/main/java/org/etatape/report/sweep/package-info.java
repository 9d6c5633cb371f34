/** What a sweep found, in each format. */
@NullMarked
package org.etatape.report.sweep;

import org.jspecify.annotations.NullMarked;
