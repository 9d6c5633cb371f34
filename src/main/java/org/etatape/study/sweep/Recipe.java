package org.etatape.study.sweep;

import java.util.LinkedHashMap;
import java.util.Map;
import org.etatape.lp.Problem;
import org.etatape.study.generate.Family;
import org.etatape.study.generate.Generator;

/**
 * The arguments of generated problems.
 *
 * @param seeds how many problems there are, made with consecutive seeds from {@code seed}
 */
public record Recipe(Family family, int rows, int columns, double density, long seed, int seeds)
    implements SweptProblems {
  @Override
  public Map<String, Problem> problems() {
    Map<String, Problem> problems = new LinkedHashMap<>();
    for (int k = 0; k < seeds; k++) {
      Problem problem = make(seed + k);
      problems.put(problem.name(), problem);
    }
    return problems;
  }

  /** The first of the problems. The others have as many rows and columns. */
  Problem first() {
    return make(seed);
  }

  double leastDensity() {
    return Generator.leastDensity(family, rows, columns);
  }

  private Problem make(long with) {
    return Generator.generate(family, rows, columns, density, with);
  }
}
