package org.etatape.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.etatape.lp.Problem;
import org.etatape.lp.Status;
import org.etatape.machine.Computation;
import org.etatape.machine.CoreChange;
import org.etatape.machine.Event;
import org.etatape.machine.Motion;
import org.etatape.machine.Purpose;
import org.etatape.simplex.event.Detail;
import org.etatape.simplex.event.SimplexEvent;
import org.etatape.study.generate.Family;
import org.etatape.study.generate.Generator;
import org.etatape.testing.RandomSettings;
import org.etatape.testing.SmallProblems;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** {@code --hold}, and the lending of core that goes with it. */
class HeldMatrixTest {
  private static final Problem PROBLEM = Generator.generate(Family.RANDOM, 30, 60, 0.4, 1);
  private static final Settings EVERY_TEN = Settings.standard().with("reinvert", "10");

  @ParameterizedTest
  @EnumSource
  void aMatrixThatFitsIsNeverRead(Method method) {
    Result plain = solve(method, EVERY_TEN);
    Result held = solve(method, EVERY_TEN.with("hold", "max"));

    assertThat(held.iterations()).isEqualTo(plain.iterations());
    assertThat(held.objective()).isEqualTo(plain.objective());
    // With A in core BTRAN need not guess which columns to keep, which is booked to pricing.
    assertThat(operationsBesidesPricing(held)).isEqualTo(operationsBesidesPricing(plain));
    assertThat(held.cost().operations()).isLessThanOrEqualTo(plain.cost().operations());
    for (String role : List.of("matrix", "transpose")) {
      Cost tape = held.drives().get(role);
      if (tape != null) {
        assertThat(tape.blocksRead()).isZero();
        assertThat(plain.drives().get(role).blocksRead()).isGreaterThan(tape.blocksWritten());
      }
    }
  }

  @ParameterizedTest
  @EnumSource
  void moreHeldIsQuicker(Method method) {
    List<Double> seconds = new ArrayList<>();
    for (String words : List.of("max", "1500", "700", "0")) {
      seconds.add(solve(method, EVERY_TEN.with("hold", words)).cost().elapsedSeconds());
    }
    assertThat(seconds).isSorted().doesNotHaveDuplicates();
  }

  @Test
  void forwardTakesItsRowsFromAOnceAllOfThatIsHeld() {
    Result rival = solve(Method.BACKWARD_REWIND, EVERY_TEN.with("hold", "max"));
    long words = rival.ledger().coreMap().get("held matrix");
    Result plain = solve(Method.FORWARD, EVERY_TEN);
    Result whole = solve(Method.FORWARD, EVERY_TEN.with("hold", "" + words));
    Result nearly = solve(Method.FORWARD, EVERY_TEN.with("hold", "" + (words - 1)));

    assertThat(whole.drives().get("transpose").feet()).isZero();
    assertThat(whole.ledger().ofPurpose(Purpose.TRANSPOSE).seconds()).isZero();
    assertThat(whole.ledger().coreMap()).doesNotContainKey("held transpose");
    assertThat(whole.cost().operations()).isEqualTo(plain.cost().operations());
    assertThat(whole.objective()).isEqualTo(plain.objective());
    assertThat(nearly.drives().get("transpose").blocksRead()).isPositive();
  }

  /** Core holds all of A at first, but not beside the LU of a later basis. */
  @Test
  void theTransposeIsWrittenOnceAReinversionDisplacesA() {
    Result roomy = solve(Method.FORWARD, EVERY_TEN.with("hold", "max"));
    long words = roomy.ledger().coreMap().values().stream().mapToLong(Long::longValue).sum();
    List<Event> events =
        events(
            EVERY_TEN
                .with("hold", "max")
                .with("buffers", "3")
                .with("core", "" + (words - 3 * 256 + 40)));

    List<Motion> writes =
        events.stream()
            .filter(Motion.class::isInstance)
            .map(Motion.class::cast)
            .filter(motion -> motion.drive() == 1 && motion.kind() == Motion.Kind.WRITE)
            .toList();
    assertThat(writes).allMatch(motion -> motion.purpose() == Purpose.TRANSPOSE);
    assertThat(events.subList(0, events.indexOf(writes.get(0))))
        .hasAtLeastOneElementOfType(SimplexEvent.Iteration.class);
    Result plain = solve(Method.FORWARD, EVERY_TEN);
    assertThat(writes.stream().mapToLong(Motion::records).sum())
        .isEqualTo(plain.drives().get("transpose").blocksWritten());
  }

  /** The first basis has A itself for its tableau. */
  @Test
  void withNoTransposeAndPartOfAGoneARowIsFoundByAPassOverA() {
    Settings settings =
        Settings.standard()
            .with("textbook", "yes")
            .with("block", "16")
            .with("hold", "max")
            .with("core", "8000");
    StandaloneTableau table = new StandaloneTableau(PROBLEM, settings);
    table.tableau().workArea().reserve(2800);
    int n = PROBLEM.columnCount();
    double[][] rows = new double[PROBLEM.rowCount()][n + PROBLEM.rowCount()];
    for (int j = 0; j < n; j++) {
      for (int k = PROBLEM.columnStart(j); k < PROBLEM.columnStart(j + 1); k++) {
        rows[PROBLEM.entryRow(k)][j] = PROBLEM.entryValue(k);
      }
    }
    for (int i = 0; i < rows.length; i++) {
      assertThat(table.row(n + i)).containsExactly(rows[i]);
    }
    assertThat(table.ledger().ofDrive(0).rewinds()).isGreaterThanOrEqualTo(rows.length);
    assertThat(table.ledger().ofDrive(1).feet()).isZero();
  }

  /** Whatever few words the buffers leave over, the tape's directory must not displace a block. */
  @Test
  void ampleCoreNeverReadsTheMatrix() {
    Settings ample =
        Settings.standard().with("hold", "max").with("buffers", "max").with("iteration-limit", "1");
    for (int words = 60_000; words < 60_256; words += 4) {
      assertThat(solve(Method.FORWARD, ample.with("core", "" + words)).cost().blocksRead())
          .isZero();
    }
  }

  /** Three blocks fit in 768 words, so each pass ends three blocks sooner. */
  @Test
  void aPricingPassStopsShortAndRewindsWhileTheRestIsPriced() {
    Settings classic = Settings.standard().withMethod(Method.CLASSIC).with("reinvert", "never");
    List<Motion> plain = pricingRewinds(classic);
    List<Motion> held = pricingRewinds(classic.with("hold", "768"));
    // A pass whose last columns are all basic stops early, so the longest gives the length of A.
    int blocks = plain.stream().mapToInt(Motion::from).max().orElseThrow();

    assertThat(held).hasSameSizeAs(plain);
    assertThat(held).allMatch(rewind -> rewind.from() == blocks - 3);
    assertThat(arithmeticAfter(events(classic.with("hold", "768")), held.get(1)))
        .isGreaterThan(arithmeticAfter(events(classic), plain.get(1)));
  }

  @Test
  void heldBlocksAndBuffersMakeRoomForAReinversionAndComeBack() {
    Settings settings = EVERY_TEN.withMethod(Method.BACKWARD_REWIND);
    long least = LeastCore.of(PROBLEM, settings, List.of(settings.method()), true);
    List<Event> events = events(settings.with("hold", "max").with("core", "" + (least + 300)));

    for (String area : List.of("held matrix", "buffers")) {
      List<Long> sizes = new ArrayList<>();
      long loaded = 0;
      for (Event event : events) {
        if (event instanceof CoreChange change && change.area().equals(area)) {
          sizes.add(change.words());
        } else if (event instanceof SimplexEvent.Iteration iteration && iteration.number() == 1) {
          loaded = sizes.get(sizes.size() - 1);
          sizes.clear();
        }
      }
      assertThat(Collections.min(sizes)).as(area).isLessThan(loaded);
      assertThat(sizes).as(area).endsWith(loaded);
    }
  }

  /** What only fills core is never the reason for a want of it. */
  @Property(tries = 150, seed = "13")
  void holdingNeverMakesCoreTooSmall(@ForAll long seed, @ForAll Method method) {
    Problem problem = SmallProblems.random(seed, 25, 30);
    SplittableRandom random = new SplittableRandom(seed);
    Settings settings =
        RandomSettings.of(seed).with("hold", "0").with("reinvert", "" + random.nextInt(1, 8));
    long least = LeastCore.of(problem, settings, List.of(method), true);
    Settings tight = settings.with("core", "" + (least + random.nextInt(200)));
    Result plain = Contest.run(problem, tight, List.of(method), true).get(0).result();
    Settings holding = tight.with("hold", random.nextBoolean() ? "max" : "150");
    Result held = Contest.run(problem, holding, List.of(method), true).get(0).result();

    assertThat(held.status()).isEqualTo(plain.status()).matches(Status::isVerdict);
    if (plain.status() == Status.OPTIMAL) {
      assertThat(held.objective()).isCloseTo(plain.objective(), within(1e-6));
    }
  }

  private static long operationsBesidesPricing(Result result) {
    return result.cost().operations() - result.ledger().ofPurpose(Purpose.PRICE).operations();
  }

  private static List<Motion> pricingRewinds(Settings settings) {
    return events(settings).stream()
        .filter(Motion.class::isInstance)
        .map(Motion.class::cast)
        .filter(motion -> motion.kind() == Motion.Kind.REWIND && motion.drive() == 0)
        .filter(motion -> motion.purpose() == Purpose.PRICE && motion.step().equals("8"))
        .toList();
  }

  /** The pricing that is done straight after a rewind has begun. */
  private static long arithmeticAfter(List<Event> events, Motion rewind) {
    Event next = events.get(events.indexOf(rewind) + 1);
    return next instanceof Computation work && work.purpose() == Purpose.PRICE
        ? work.operations()
        : 0;
  }

  private static List<Event> events(Settings settings) {
    List<Event> events = new ArrayList<>();
    Result result = new Run(PROBLEM, settings).listen(Detail.ITERATIONS, events::add).execute();
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    return events;
  }

  private static Result solve(Method method, Settings settings) {
    return Contest.run(PROBLEM, settings, List.of(method), true).get(0).result();
  }
}
