package org.etatape.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.BiConsumer;
import org.etatape.lp.Problem;
import org.etatape.lp.Status;
import org.etatape.machine.Ability;
import org.etatape.machine.Machine;
import org.etatape.machine.MachineField;
import org.etatape.simplex.state.Decisions;

/**
 * Runs several methods on one problem under the same rules. The first that can lead chooses the
 * pivots; the others follow them, each finding its own rows from its own tapes and reinverting on
 * its own schedule. The classic method always chooses its own.
 */
public final class Contest {
  /**
   * One method's run.
   *
   * @param leader the method whose pivots it followed, if it did not choose its own
   * @param ability what it needs of a drive
   * @param abilityAdded whether the machine's drives had to be given that ability
   * @param advisedCore after a want of core, a larger size that would do for this method alone
   */
  public record Entry(
      Method method,
      Result result,
      Optional<Method> leader,
      Ability ability,
      boolean abilityAdded,
      OptionalLong advisedCore) {}

  private Contest() {}

  public static List<Entry> run(
      Problem problem, Settings settings, List<Method> methods, boolean independent) {
    return run(problem, settings, methods, independent, (method, run) -> {});
  }

  /** Calls {@code prepare} with each run before it executes, so that a listener can be attached. */
  public static List<Entry> run(
      Problem problem,
      Settings given,
      List<Method> methods,
      boolean independent,
      BiConsumer<Method, Run> prepare) {
    Settings settings = LeastCore.inWords(problem, given, methods, independent);
    List<Entry> entries = new ArrayList<>();
    Machine machine = settings.machine();
    Decisions lead = null;
    Method leader = null;
    // A method that nobody follows runs as it would alone.
    boolean together =
        !independent && methods.stream().filter(m -> m != Method.CLASSIC).count() > 1;
    for (Method method : methods) {
      Ability ability = method.ability(machine);
      Run run = new Run(problem, settings.withMethod(method).withMachine(machine.with(ability)));
      boolean shares = together && method != Method.CLASSIC;
      Decisions decisions =
          !shares ? Decisions.alone() : lead == null ? Decisions.leader() : lead.follower();
      prepare.accept(method, run.decidedBy(decisions));
      Result result = run.execute();
      entries.add(
          new Entry(
              method,
              result,
              Optional.ofNullable(
                  shares && decisions.keptInStep(result.iterations()) ? leader : null),
              ability,
              !settings.machine().drive().has(ability),
              run.advisedCore()));
      if (shares && lead == null && leavesWholePlan(result.status())) {
        lead = decisions;
        leader = method;
      }
      // Core that one method had to be given is given to those after it.
      if (!settings.hasHardCoreLimit() && settings.get(Setting.BUFFERS).equals("max")) {
        machine = machine.with(MachineField.CORE_WORDS, Long.toString(result.coreWords()));
      }
    }
    return entries;
  }

  private static boolean leavesWholePlan(Status status) {
    return status.isVerdict() || status == Status.ITERATION_LIMIT;
  }
}
