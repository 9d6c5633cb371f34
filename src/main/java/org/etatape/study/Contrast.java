package org.etatape.study;

import java.util.ArrayList;
import java.util.List;
import org.etatape.inverse.RowSource;
import org.etatape.lp.Status;
import org.etatape.machine.Ability;
import org.etatape.machine.Purpose;
import org.etatape.run.Result;
import org.etatape.study.Gap.Side;

/**
 * The half of a {@link Gap} that is about rewinds: which run made more, and why. People expect the
 * backward transformation to make many times more, so where it does not, the reason for that comes
 * first.
 *
 * @param rival the run that was expected to rewind more: the one that is not forward's or, if that
 *     does not tell them apart, the one that did
 */
public record Contrast(Side base, Side rival) {
  /** The contrast is plain to see when the rival rewinds at least so many times as often. */
  private static final int PLAIN = 2;

  /** Up to here k(k+1)/2 is not far enough above 2k to outweigh the rewinds of the matrix. */
  private static final int FEW_PIVOTS = 12;

  /** A file is short if the rival reads it backward in fewer trips than this. */
  private static final int FEW_BUFFERFULS = 5;

  /** One route is clearly longer than another at this ratio. */
  private static final double LONGER_ROUTE = 1.5;

  /** A fact about the two runs that bears on their rewinds. */
  public enum Cause {
    /** One run stopped short of the other. */
    UNFINISHED,
    NO_PIVOTS,

    // What keeps the rival's rewinds down.
    ALL_IN_CORE,
    FACTORS_IN_CORE,
    /** Forward has two files to fit in, and they did not. */
    RIVAL_IN_CORE,
    DRIVES_GO_BACK,
    REVERSED_COPY,
    FEW_PIVOTS,
    SHORT_FILE,
    MATRIX_IN_CORE,
    SHARED_PASSES,

    // Where most of the difference lies.
    LONG_FILE,
    MORE_PIVOTS,
    MATRIX_PASSES,
    TRANSPOSED_MATRIX,
    SECOND_FILE,
    MATRIX_TAPES,
    FACTOR_TAPES,

    /** The counts are equal, for none of the reasons above. */
    SAME_WORK
  }

  static Contrast between(Side first, Side second) {
    boolean secondIsRival =
        first.isForward() == second.isForward()
            ? second.rewinds() >= first.rewinds()
            : first.isForward();
    return secondIsRival ? new Contrast(first, second) : new Contrast(second, first);
  }

  /** The run that rewound more, or the rival if neither did. */
  public Side more() {
    return base.rewinds() > rival.rewinds() ? base : rival;
  }

  public Side fewer() {
    return base.rewinds() > rival.rewinds() ? rival : base;
  }

  /** Whether this is the forward method against another. */
  public boolean isForwardAgainstBackward() {
    return base.isForward() && !rival.isForward();
  }

  /** Whether the rival rewound at least twice as often, in a job that both did. */
  public boolean isPlain() {
    return didSameJob() && rival.rewinds() > 0 && rival.rewinds() >= PLAIN * base.rewinds();
  }

  /** Whether even the simplest program would show little on so short a solve. */
  public boolean hasFewPivots() {
    return rival.result().iterations() <= FEW_PIVOTS;
  }

  /** The cause that a reader should be told first. */
  public Cause cause() {
    return causes().get(0);
  }

  /** Every cause that applies, the chief one first. There is always one. */
  public List<Cause> causes() {
    if (!didSameJob()) {
      return List.of(Cause.UNFINISHED);
    } else if (base.result().iterations() == 0 && rival.result().iterations() == 0) {
      return List.of(rival.result().status().isVerdict() ? Cause.NO_PIVOTS : Cause.UNFINISHED);
    }
    List<Cause> causes = new ArrayList<>();
    boolean differ = base.rewinds() != rival.rewinds();
    if (isForwardAgainstBackward() && !(isPlain() && difference() == Cause.LONG_FILE)) {
      causes.addAll(remedies());
    }
    if (differ) {
      // With everything in core, twice as often is only one or two more.
      causes.add(
          isPlain() && !causes.contains(Cause.ALL_IN_CORE) ? 0 : causes.size(), difference());
    }
    return causes.isEmpty() ? List.of(Cause.SAME_WORK) : causes;
  }

  private boolean didSameJob() {
    Result one = base.result();
    Result other = rival.result();
    return (one.status().isVerdict() && other.status().isVerdict())
        || (one.status() == Status.ITERATION_LIMIT
            && other.status() == Status.ITERATION_LIMIT
            && one.iterations() == other.iterations());
  }

  private List<Cause> remedies() {
    boolean matrixInCore = base.keptMatrixInCore() && rival.keptMatrixInCore();
    RowSource source = rival.result().settings().rowSource();
    List<Cause> causes = new ArrayList<>();
    if (!rival.wroteFactors()) {
      if (matrixInCore && !base.wroteFactors()) {
        return List.of(Cause.ALL_IN_CORE);
      }
      causes.add(base.wroteFactors() ? Cause.RIVAL_IN_CORE : Cause.FACTORS_IN_CORE);
    } else if (source.ability() != Ability.FORWARD_ONLY) {
      causes.add(Cause.DRIVES_GO_BACK);
    } else if (source == RowSource.BTRAN_FROM_COPY) {
      causes.add(Cause.REVERSED_COPY);
    } else if (hasFewPivots() && readsFactorByFactor()) {
      causes.add(Cause.FEW_PIVOTS);
    } else if (rival.rowRewinds() * rival.result().settings().batch()
        < FEW_BUFFERFULS * rival.result().iterations()) {
      causes.add(Cause.SHORT_FILE);
    }
    if (matrixInCore) {
      causes.add(Cause.MATRIX_IN_CORE);
    }
    if (rival.result().settings().batch() > 1 && rival.wroteFactors()) {
      causes.add(Cause.SHARED_PASSES);
    }
    return causes;
  }

  /** The conditions under which the factor tapes rewind about 2k and k(k+1)/2 times. */
  private boolean readsFactorByFactor() {
    Result result = rival.result();
    return rival.holdsOneFactor()
        && result.settings().batch() == 1
        && result.outcome().reinversions() == 0;
  }

  private Cause difference() {
    Side more = more();
    Side fewer = fewer();
    long onSources = more.sourceRewinds() - fewer.sourceRewinds();
    long onFactors = more.factorRewinds() - fewer.factorRewinds();
    boolean onlyMoreIsForward = more.isForward() && !fewer.isForward();
    if (onFactors >= onSources
        && more.result().settings().rowSource() == RowSource.BTRAN_BY_REWINDING
        && more.rowRewinds() * more.result().settings().batch() > more.result().iterations()) {
      return Cause.LONG_FILE;
    } else if (more.result().iterations() >= LONGER_ROUTE * fewer.result().iterations()) {
      return Cause.MORE_PIVOTS;
    } else if (onFactors >= onSources) {
      return onlyMoreIsForward ? Cause.SECOND_FILE : Cause.FACTOR_TAPES;
    } else if (onlyMoreIsForward) {
      return 2 * more.transposeRewinds() >= onSources
          ? Cause.TRANSPOSED_MATRIX
          : Cause.MATRIX_TAPES;
    }
    return fewer.isForward()
            && !more.isForward()
            && 2 * more.sourceRewinds(Purpose.PRICE) >= onSources
        ? Cause.MATRIX_PASSES
        : Cause.MATRIX_TAPES;
  }
}
