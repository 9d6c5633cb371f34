/** The runs of the demo: one problem, solved in every scenario. */
@NullMarked
package org.etatape.study.demo;

import org.jspecify.annotations.NullMarked;
