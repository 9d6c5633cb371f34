/** The runs behind the project's findings on the Netlib problems. */
@NullMarked
package org.etatape.study.findings;

import org.jspecify.annotations.NullMarked;
