package org.etatape.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.etatape.format.Texts.describe;
import static org.etatape.format.Texts.read;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.etatape.lp.Problem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Files in the manner of each modelling tool. GLPK writes its own. */
class ToolFilesTest {
  @Test
  void pulp() {
    String lp =
        """
        \\* my_shop *\\
        Maximize
        OBJ: bin + end + 3 x_('a',_1)
        Subject To
        _C1: end
         + x_('a',_1) <= 3
        Bounds
         end free
        Generals
        end
        Binaries
        bin
        End
        """;
    String mps =
        """
        OBJSENSE
         MAX
        NAME          my_shop
        ROWS
         N  OBJ
         L  _C1
        COLUMNS
            MARK      'MARKER'                 'INTORG'
            bin       OBJ        1.000000000000e+00
            end       _C1        1.000000000000e+00
            end       OBJ        1.000000000000e+00
            MARK      'MARKER'                 'INTEND'
            x_('a',_1)  _C1        1.000000000000e+00
            x_('a',_1)  OBJ        3.000000000000e+00
        RHS
            RHS       _C1        3.000000000000e+00
        BOUNDS
         BV BND       bin
         FR BND       end
        ENDATA
        """;
    assertThat(List.of(describe(read(lp)), describe(read(mps))))
        .containsOnly(
            "max 0; _C1[-inf,3]; bin=1[0,1]; end=1[-inf,inf] _C1:1; x_('a',_1)=3[0,inf] _C1:1");
  }

  @Test
  void pyomo() {
    String lp =
        "\\* Source Pyomo model name=unknown *\\||min |cost:|+2 x(1)|+7 ONE_VAR_CONSTANT||s.t.||"
            + "c_l_need(1)_:|-1 x(1)|>= -4||bounds|   1 <= ONE_VAR_CONSTANT <= 1|   -inf <= x(1) <= +inf|end|";
    assertThat(describe(read(lp)))
        .isEqualTo(
            "min 0; c_l_need(1)_[-4,inf]; x(1)=2[-inf,inf] c_l_need(1)_:-1; ONE_VAR_CONSTANT=7[1,1]");
  }

  @Test
  void jump() {
    String lp =
        "maximize|obj: 5 + 2 x_1_ - 1 y|subject to|c1: -1 <= 1 x_1_ + 2.5e-1 y <= 6|"
            + "Bounds|-infinity <= x_1_ <= 3|y free|End|";
    assertThat(describe(read(lp)))
        .isEqualTo("max 5; c1[-1,6]; x_1_=2[-inf,3] c1:1; y=-1[-inf,inf] c1:0.25");
  }

  @Test
  void highs() {
    String lp =
        "\\ by HiGHS|max| obj: +1 c0 +3 c1 |st| r: +1 c1 >= +1| empty: <= +3|bounds| c0 <= 1|bin| c0|gen|semi|end|";
    assertThat(describe(read(lp)))
        .isEqualTo("max 0; r[1,inf]; empty[-inf,3]; c0=1[0,1]; c1=3[0,inf] r:1");
  }

  @Test
  void whatGlpkRewritesIsTheSameProblem(@TempDir Path scratch) throws Exception {
    Path ours = scratch.resolve("ours.mps");
    for (int seed = 0; seed < 40; seed++) {
      Problem problem = random(new Random(seed), seed % 2 == 0);
      Files.writeString(ours, Texts.mps(problem));
      Path[] copies = {scratch.resolve("fixed"), scratch.resolve("free"), scratch.resolve("lp")};
      Glpsol.run(
          "--mps",
          ours,
          "--check",
          "--wmps",
          copies[0],
          "--wfreemps",
          copies[1],
          "--wlp",
          copies[2]);
      // In LP, GLPK turns a ranged row into an equation and a new column.
      for (Path copy : Arrays.copyOf(copies, seed % 2 == 0 ? 2 : 3)) {
        assertThat(describe(ProblemReader.standard().read(copy)).split("; ", -1))
            .as(Files.readString(copy))
            .containsExactlyInAnyOrder(describe(problem).split("; ", -1));
      }
    }
  }

  private static Problem random(Random random, boolean ranged) {
    double inf = Double.POSITIVE_INFINITY;
    double[][] limits = {
      {-inf, -2}, {-inf, 0}, {0, inf}, {1.5, inf}, {3, 3}, {-7, -1}, {0, 9}, {-inf, inf}
    };
    Problem.Builder builder = Problem.builder("p");
    for (int i = 0; i < 6; i++) {
      double[] pair = limits[random.nextInt(ranged ? 7 : 5)];
      builder.addRow("r" + i, pair[0], pair[1]);
    }
    for (int j = 0; j < 20; j++) {
      double[] pair = limits[random.nextInt(limits.length)];
      builder.addColumn("x" + j, random.nextInt(5) - 2, pair[0], pair[1]);
      for (int k = random.nextInt(4); k > 0; k--) {
        builder.add(random.nextInt(6), j, (random.nextInt(41) - 20) / 8.0);
      }
    }
    return builder.build();
  }
}
