/** Answers the questions of the lab's page, in whose worker it runs. */
@NullMarked
package org.etatape.lab;

import org.jspecify.annotations.NullMarked;
