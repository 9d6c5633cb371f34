package org.etatape.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.etatape.format.Glpsol;
import org.etatape.testing.Needs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Does what the readers' messages say to do, and expects the model's own optimum. */
class AdviceTest {
  private static final String MODEL =
      """
      # A stall; its best gain is 64.
      set GOODS;
      param gain {GOODS};
      var sold {GOODS} >= 0;
      maximize total: 5 + sum {g in GOODS} gain[g] * sold[g];
      subject to shelf: 1 <= sum {g in GOODS} sold[g] <= 10;
      s.t. jars: sold['jam'] <= 3;
      """;
  private static final String DATA = "data;\nset GOODS := jam tea;\nparam gain := jam 8 tea 5;\n";

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"stall.mod", "Ann's stall $1.lp"})
  void theCommandForAModellingLanguageConvertsIt(String name) throws Exception {
    Path model = Files.writeString(folder.resolve(name), MODEL + "solve;\n" + DATA + "end;\n");
    follow(model, "");
  }

  @Test
  void soDoesTheOptionForSeparateData() throws Exception {
    Files.writeString(folder.resolve("stall.dat"), DATA);
    follow(Files.writeString(folder.resolve("stall.mod"), MODEL), " --data stall.dat");
  }

  @Test
  void amplsOptionLinesAreToBeTakenOut() throws Exception {
    Path model = write(MODEL + "option solver cplex;\n" + DATA);
    assertThat(Cli.run("solve", model).err()).contains("First take out the option lines");
    follow(write(MODEL + DATA), "");
  }

  private void follow(Path model, String more) throws Exception {
    Needs.program("glpsol");
    Cli refusal = Cli.run("solve", model);
    assertThat(refusal.status()).isEqualTo(2);
    assertThat(refusal.err()).contains("MathProg or AMPL", "add --data");
    String command = refusal.err().split("`", -1)[1] + more;
    ProcessBuilder shell = new ProcessBuilder(Needs.program("sh").toString(), "-c", command);
    shell.directory(folder.toFile()).redirectOutput(ProcessBuilder.Redirect.DISCARD);
    assertThat(shell.start().waitFor()).as(command).isZero();
    try (Stream<Path> files = Files.list(folder)) {
      Path converted = files.filter(f -> f.toString().endsWith("-converted.lp")).findAny().get();
      assertOptimum(Cli.run("solve", converted, "--json"), 64);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"--wmps", "--wfreemps"})
  void aConstantKeepsItsMeaningThroughGlpksMps(String option) throws Exception {
    Path mps = folder.resolve("stall.mps");
    Path source = write("NAME|ROWS| N z| G r|COLUMNS| x z 3 r 1|RHS| b z 7 r 2|ENDATA|");
    String optimum = Glpsol.solve(folder, "--freemps", source, option, mps);
    assertOptimum(Cli.run("solve", mps, "--json"), Double.parseDouble(optimum));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          min|x|st|a: x >= -2|End|FREE x          # --format lindo # -2
          min|x|st|a: x >= 2 ! at least|End       # --format lindo # 2
          min|x|st|a: x >= 1|b) x >= 2|End        # --format lindo # 2
          min|x|st|X >= 2|End                     # --format lindo # 2
          x; x >= 2;                              # --minimize     # 2
          """)
  void anOptionThatIsAdvisedWorks(String text, String option, double optimum) throws IOException {
    Path file = write(text);
    assertThat(Cli.run("solve", file).err()).contains("give " + option);
    Cli cli = Cli.run("solve", file, "--json", option.replace(' ', '='));
    assertThat(cli.err()).isEmpty();
    assertOptimum(cli, optimum);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          max: x;|x <= -3;                  # add x >= -1e30;           # max: x;|x <= -3;|x >= -1e30;        # -3
          MAX X|END|SUB X -3                # put FREE X above its SUB  # MAX X|END|FREE X|SUB X -3           # -3
          max|x|Bounds|x <= -3|End          # write -inf <= x           # max|x|Bounds|x <= -3|-inf <= x|End  # -3
          max: x;|Subject To|a: x <= 3;     # remove any Subject To     # max: x;|a: x <= 3;                  # 3
          max: x;|Subject To|a: x <= 3;|End # Remove them               # max: x|Subject To|a: x <= 3|End     # 3
          max: x + y;|x,y <= 5;             # as in x <= 5; y <= 5;     # max: x + y;|x <= 5; y <= 5;         # 10
          max|x + y|st|x,y <= 5|End         # its own line              # max|x + y|st|x <= 5|y <= 5|End      # 10
          min|6 2a|st|2a >= 1|End           # as x2a for 2a             # min|6 x2a|st|x2a >= 1|End           # 6
          !|MIN X|ST|X > -1|FREE X|END      # Move END above it         # !|MIN X|ST|X > -1|END|FREE X        # -1
          ROWS| N z * cost|ENDATA           # a line of its own         # ROWS|* cost| N z|ENDATA             # 0
          ROWS| N z|RHS| b z 4|ENDATA       # change the entry's sign   # ROWS| N z|RHS| b z -4|ENDATA        # 4
          """)
  void anEditThatIsAdvisedWorks(String text, String advice, String edited, double optimum)
      throws IOException {
    assertThat(Cli.run("solve", write(text)).err()).contains(advice);
    assertOptimum(Cli.run("solve", write(edited), "--json"), optimum);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          lp       # max|a: x|st|b: x <= 3|Bounds|x <= 4|End
          lindo    # MAX X|ST|2) X < 3|END
          lp-solve # max: x;|b: x <= 3;
          free-mps # OBJSENSE MAX|ROWS| N z|COLUMNS| x z 1|BOUNDS| UP b x 3|ENDATA
          """)
  void aWrongFormatIsToBeLeftOut(String right, String text) throws IOException {
    Path file = write(text);
    for (String format : List.of("lp", "lindo", "lp-solve", "free-mps", "packed")) {
      Cli cli = Cli.run("solve", file, "--json", "--format", format);
      if (format.equals(right)) {
        assertOptimum(cli, 3);
      } else {
        assertThat(cli.err()).as(format).contains("Leave out --format");
      }
    }
    assertOptimum(Cli.run("solve", file, "--json"), 3);
  }

  private Path write(String text) throws IOException {
    return Files.writeString(folder.resolve("model"), text.replace('|', '\n'));
  }

  private static void assertOptimum(Cli cli, double optimum) {
    assertThat(cli.status()).as(cli.err()).isZero();
    assertThat(cli.json().get("objective").getAsDouble()).isCloseTo(optimum, within(1e-9));
  }
}
