package org.etatape.simplex.pivot;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.etatape.format.ProblemReader;
import org.etatape.inverse.Side;
import org.etatape.inverse.WorkArea;
import org.etatape.inverse.WorkVector;
import org.etatape.machine.Computation;
import org.etatape.machine.Computer;
import org.etatape.machine.CoreChange;
import org.etatape.machine.Event;
import org.etatape.machine.Machine;
import org.etatape.machine.Purpose;
import org.etatape.run.Run;
import org.etatape.run.Settings;
import org.etatape.run.StandaloneTableau;
import org.etatape.simplex.event.Detail;
import org.etatape.simplex.event.SimplexEvent;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CandidatesTest {
  private final WorkArea area =
      new StandaloneTableau(ProblemReader.standard().open("workshop"), Settings.standard())
          .tableau()
          .workArea();
  private final Candidates candidates =
      new Candidates(
          new Computer(Machine.open("standard"), true, true, event -> {}).processor(), area);

  /** A reduced cost is c − c_basic·column, so one more unit of basic cost takes away the entry. */
  @Test
  void reducedCostsFollowABasicVariablesCost() {
    add(0, 10, 0, 4, 1);
    add(1, 10, 2, 0, 1);
    candidates.changeBasicCost(1, 1);
    assertThat(candidates.all()).map(Candidate::figure).containsExactly(6.0, 10.0);
  }

  /** Of the 12 words, each full column takes 6, and the ratios need 6 more. */
  @Test
  void packedCandidatesThatHaveFilledInAreDropped() {
    area.want(100);
    add(7, 0, 1, 1, 1);
    add(8, 0, 1, 1, 1);
    candidates.makeRoom();
    assertThat(candidates.all()).map(Candidate::variable).containsExactly(7);
  }

  /** The iterations that follow one pass had all their cross vectors in core together. */
  @ParameterizedTest
  @ValueSource(strings = {"forward", "backward-rewind"})
  void theRowsOfAPackedBatchFitInTheCoreClaimed(String method) {
    Settings settings =
        Settings.standard()
            .with("method", method)
            .with("phase1", "artificial")
            .with("pricing", "dantzig")
            .with("batch", "40")
            .with("buffers", "max")
            .with("core", "10500");
    List<Event> events = new ArrayList<>();
    new Run(ProblemReader.standard().open("works"), settings)
        .listen(Detail.VECTORS, events::add)
        .execute();

    long claimed = 0;
    long words = 0;
    long most = 0;
    for (Event event : events) {
      if (event instanceof CoreChange change && change.area().equals("work vectors")) {
        claimed = Math.max(claimed, change.words());
      } else if (event instanceof Computation work && work.purpose() != Purpose.PIVOT) {
        words = 0;
      } else if (event instanceof SimplexEvent.PivotVectors vectors) {
        words += Math.min(2 * 312, 3 * vectors.row().size());
        most = Math.max(most, words);
      }
    }
    assertThat(most).isBetween(claimed / 2, claimed);
  }

  private void add(int variable, double figure, double... column) {
    WorkVector vector = area.takeForBatch(Side.COLUMNS, candidates.all().size());
    System.arraycopy(column, 0, vector.values, 0, column.length);
    Candidate candidate = new Candidate(variable, vector);
    candidate.setFigure(figure);
    candidates.add(candidate);
  }
}
