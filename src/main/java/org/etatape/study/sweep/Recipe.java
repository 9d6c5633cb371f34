package org.etatape.study.sweep;

import org.etatape.lp.Problem;
import org.etatape.study.generate.Family;
import org.etatape.study.generate.Generator;

/** The arguments of a generated problem. */
public record Recipe(Family family, int rows, int columns, double density, long seed) {
  public Problem make() {
    return Generator.generate(family, rows, columns, density, seed);
  }
}
