/** An experiment for each of the paper's claims, and the rules that turn figures into verdicts. */
@NullMarked
package org.etatape.study.claims;

import org.jspecify.annotations.NullMarked;
