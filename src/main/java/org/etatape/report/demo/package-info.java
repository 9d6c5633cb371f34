/** The words, screen, page and data of the demo. */
@NullMarked
package org.etatape.report.demo;

import org.jspecify.annotations.NullMarked;
