package org.etatape.study.findings;

import java.util.stream.Collectors;
import org.etatape.run.Method;
import org.etatape.run.Settings;
import org.etatape.study.generate.Family;
import org.etatape.study.parallel.Workers;
import org.etatape.study.sweep.Axis;
import org.etatape.study.sweep.Parameter;
import org.etatape.study.sweep.Recipe;
import org.etatape.study.sweep.SweepMap;

/**
 * The map of shape against core: the methods for forward-only drives, tuned, on generated problems
 * whose matrix stays on tape.
 *
 * @param shapes columns to a row, separated by commas
 * @param cores multiples of the least core, likewise
 */
public record ShapeMap(Family family, int rows, int seeds, String shapes, String cores) {
  /** The one in the findings. Its core runs up to where every method holds all its factors. */
  public static final ShapeMap FEATURED =
      new ShapeMap(Family.STAIRCASE, 100, 3, Parameter.SHAPE.usualValues(), "1x,1.5x,2x,3x,4x,8x");

  SweepMap run(Workers workers) {
    return SweepMap.over(
        new Recipe(family, rows, rows, family.usualDensity(), 1, seeds),
        Axis.of(Parameter.SHAPE, shapes, "shape"),
        Axis.of(Parameter.CORE, cores, "core"),
        Experiment.tuned(Settings.standard(), true),
        workers);
  }

  /** The command that draws it. */
  public String command() {
    return "etatape sweep shape --values %s --against core --against-values %s --tune --hold 0 \\\n  --family %s --rows %s --seeds %s --methods %s"
        .formatted(
            shapes,
            cores,
            family.label(),
            rows,
            seeds,
            Experiment.FORWARD_ONLY.stream().map(Method::label).collect(Collectors.joining(",")));
  }
}
