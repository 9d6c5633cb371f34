package org.etatape.simplex.pivot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.fraction.BigFraction;
import org.etatape.lp.Problem;
import org.etatape.machine.Event;
import org.etatape.machine.Motion;
import org.etatape.run.Method;
import org.etatape.run.Run;
import org.etatape.run.Settings;
import org.etatape.simplex.event.Detail;
import org.etatape.simplex.event.SimplexEvent;
import org.etatape.testing.ExactOracle;

/**
 * The first pivot of every batch must follow the steepest edge of all, as a tableau of fractions
 * measures it. The program has only its updated weights to put that edge on the short list.
 */
class SteepestEdgeTest {
  private static final int SIZE = 16;

  @Property(tries = 120, seed = "19")
  void eachBatchBeginsWithTheSteepestEdge(
      @ForAll long seed,
      @ForAll boolean dual,
      @ForAll boolean forward,
      @ForAll @IntRange(min = 1, max = 3) int batch) {
    Table table = new Table(seed, dual);
    Settings settings =
        Settings.standard()
            .withMethod(forward ? Method.FORWARD : Method.BACKWARD_REWIND)
            .with("textbook", "yes")
            .with("pricing", "steepest")
            .with("block", "factor")
            .with("buffers", "1")
            .with("batch", Integer.toString(batch));
    List<Event> events = new ArrayList<>();
    new Run(table.problem, settings).listen(Detail.ITERATIONS, events::add).execute();

    boolean first = false;
    for (Event event : events) {
      if (event instanceof Motion) {
        first = true;
      } else if (event instanceof SimplexEvent.Iteration iteration) {
        int p = table.basic.indexOf(iteration.leaving());
        int q = table.nonbasic.indexOf(iteration.entering());
        if (first) {
          double steepest = IntStream.range(0, SIZE).mapToDouble(table::score).max().orElseThrow();
          assertThat(table.score(dual ? p : q)).isCloseTo(steepest, withinPercentage(1e-6));
        }
        first = false;
        table.exchange(p, q);
      }
    }
    assertThat(IntStream.range(0, SIZE).mapToDouble(table::score)).containsOnly(0.0);
  }

  /**
   * Maximises over Ax ≤ b, which needs only primal pivots, or minimises over Ax ≥ b, which needs
   * only dual ones. The last column has the values, and the last row the objective.
   */
  private static final class Table {
    final Problem problem;
    final List<Integer> nonbasic = new ArrayList<>(IntStream.range(0, SIZE).boxed().toList());
    final List<Integer> basic = new ArrayList<>(IntStream.range(SIZE, 2 * SIZE).boxed().toList());
    private final BigFraction[][] cells = new BigFraction[SIZE + 1][SIZE + 1];
    private final boolean dual;

    Table(long seed, boolean dual) {
      this.dual = dual;
      SplittableRandom random = new SplittableRandom(seed);
      Arrays.stream(cells).forEach(row -> Arrays.fill(row, BigFraction.ZERO));
      Problem.Builder builder = Problem.builder("edges").maximize(!dual);
      double infinity = Double.POSITIVE_INFINITY;
      for (int k = 0; k < SIZE; k++) {
        int limit = random.nextInt(100, 200);
        int cost = random.nextInt(100, 200);
        builder.addRow("r" + k, dual ? limit : -infinity, dual ? infinity : limit);
        builder.addColumn("x" + k, cost, 0, infinity);
        cells[k][SIZE] = new BigFraction(limit);
        cells[SIZE][k] = new BigFraction(cost);
      }
      for (int i = 0; i < SIZE; i++) {
        for (int j = 0; j < SIZE; j++) {
          if (i == j || random.nextInt(3) == 0) {
            double entry = random.nextInt(1, 17) / 4.0;
            builder.add(i, j, entry);
            cells[i][j] = new BigFraction(entry);
          }
        }
      }
      problem = builder.build();
    }

    void exchange(int p, int q) {
      ExactOracle.exchange(cells, p, q);
      nonbasic.set(q, basic.set(p, nonbasic.get(q)));
    }

    /**
     * The squared rate over the squared length, counting only the variables that began as
     * candidates.
     */
    double score(int position) {
      int variable = (dual ? basic : nonbasic).get(position);
      double figure = (dual ? cells[position][SIZE] : cells[SIZE][position]).doubleValue();
      double rate = dual && variable < SIZE ? -figure : figure;
      double length = counts(variable) ? 1 : 0;
      for (int k = 0; k < SIZE; k++) {
        double entry = (dual ? cells[position][k] : cells[k][position]).doubleValue();
        length += counts((dual ? nonbasic : basic).get(k)) ? entry * entry : 0;
      }
      return rate > 0 ? rate * rate / length : 0;
    }

    private boolean counts(int variable) {
      return (variable >= SIZE) == dual;
    }
  }
}
