/** The picocli commands, and nothing else. */
@NullMarked
package org.etatape.cli;

import org.jspecify.annotations.NullMarked;
