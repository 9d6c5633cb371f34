package org.etatape.cli;

import java.util.ArrayList;
import java.util.List;
import org.etatape.io.InputException;
import org.etatape.machine.Machine;
import org.etatape.run.Setting;
import org.etatape.run.Settings;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The machine, and how the simplex method runs on it. */
final class MachineOptions {
  @Option(
      names = "--machine",
      paramLabel = "NAME|FILE",
      description = "A preset (see `etatape machines`) or a machine file. Default: standard.")
  private @Nullable String machine;

  @Option(
      names = "--core",
      paramLabel = "WORDS|Nx",
      description =
          "A hard limit, such as 32K, or 1.5x for that multiple of the least core that serves. By"
              + " default core doubles as needed.")
  private @Nullable String core;

  @Option(names = "--buffers", paramLabel = "N|max", description = "Block buffers. Default: 6.")
  private @Nullable String buffers;

  @Option(
      names = "--block",
      paramLabel = "WORDS|factor",
      description = "Block length, or one factor to a record. Default: 256.")
  private @Nullable String block;

  @Option(
      names = "--hold",
      paramLabel = "WORDS|max",
      description = "Core that may hold part of the matrix; max is all that is free. Default: 0.")
  private @Nullable String hold;

  @Option(
      names = "--reinvert",
      paramLabel = "N|auto|never",
      description = "Pivots between reinversions. Default: auto.")
  private @Nullable String reinvert;

  @Option(names = "--no-overlap", description = "Make the program wait for every rewind.")
  private boolean noOverlap;

  @Option(
      names = "--arithmetic",
      paramLabel = "FORMAT",
      description = "ieee64, ieee32, ibm360, ibm7094, pdp10 or icl1900. Default: the machine's.")
  private @Nullable String arithmetic;

  @Option(
      names = "--textbook",
      description = "No scaling, crash, perturbation or edge weights: for working by hand.")
  private boolean textbook;

  @Option(
      names = "--pricing",
      paramLabel = "RULE",
      description = "steepest, devex or dantzig. Default: steepest.")
  private @Nullable String pricing;

  @Option(
      names = "--phase1",
      paramLabel = "dual|artificial",
      description = "The paper's dual first phase (the default), or a primal one.")
  private @Nullable String phase1;

  @Option(
      names = "--batch",
      paramLabel = "N",
      description = "Candidates that share one pass, in every method but classic. Default: 1.")
  private @Nullable String batch;

  @Option(
      names = "--candidates",
      paramLabel = "N",
      description = "Columns kept by each pricing pass of classic. Default: 5.")
  private @Nullable String candidates;

  @Option(
      names = "--no-restart",
      description = "Start every vector from the first factor, without section 2(2b).")
  private boolean noRestart;

  @Option(names = "--no-crash", description = "Start from the logicals alone, as the paper does.")
  private boolean noCrash;

  @Option(
      names = "--force-feasible",
      description = "If infeasible, move the limits that cannot be met, and carry on.")
  private boolean forceFeasible;

  @Option(
      names = "--exact",
      description = "Check the verdict in exact arithmetic at any size. Small problems always are.")
  private boolean exact;

  @Option(names = "--iteration-limit", paramLabel = "N", description = "Stop after N iterations.")
  private @Nullable String iterationLimit;

  @Option(
      names = "--time-limit",
      paramLabel = "SECONDS",
      description = "Stop a solve after so much real time.")
  private @Nullable String timeLimit;

  Settings settings() {
    Settings settings = Settings.standard();
    if (machine != null) {
      settings = settings.withMachine(Machine.open(machine));
    }
    settings = with(settings, Setting.CORE, core);
    settings = with(settings, Setting.BUFFERS, buffers);
    settings = with(settings, Setting.BLOCK, block);
    settings = with(settings, Setting.HOLD, hold);
    settings = with(settings, Setting.REINVERT, reinvert);
    settings = with(settings, Setting.OVERLAP, noOverlap ? "no" : null);
    settings = with(settings, Setting.ARITHMETIC, arithmetic);
    settings = with(settings, Setting.TEXTBOOK, textbook ? "yes" : null);
    settings = with(settings, Setting.PRICING, pricing);
    settings = with(settings, Setting.PHASE1, phase1);
    settings = with(settings, Setting.BATCH, batch);
    settings = with(settings, Setting.CANDIDATES, candidates);
    settings = with(settings, Setting.RESTART, noRestart ? "no" : null);
    settings = with(settings, Setting.CRASH, noCrash ? "no" : null);
    settings = with(settings, Setting.FORCE_FEASIBLE, forceFeasible ? "yes" : null);
    settings = with(settings, Setting.EXACT, exact ? "yes" : null);
    settings = with(settings, Setting.ITERATION_LIMIT, iterationLimit);
    return with(settings, Setting.TIME_LIMIT, timeLimit);
  }

  /** The command-line words that repeat these options. */
  List<String> arguments() {
    List<String> words = new ArrayList<>(machineArguments());
    words.addAll(settings().arguments());
    return words;
  }

  /** Those of the words that name the machine. */
  List<String> machineArguments() {
    return machine == null ? List.of() : List.of("--machine", machine);
  }

  /** Applies an option if it was given. */
  static Settings with(Settings settings, Setting setting, @Nullable String value) {
    try {
      return value == null ? settings : settings.with(setting, value);
    } catch (IllegalArgumentException e) {
      throw new InputException("--" + setting.key(), String.valueOf(e.getMessage()));
    }
  }
}
