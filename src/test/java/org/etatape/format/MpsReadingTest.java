package org.etatape.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.etatape.format.Texts.describe;
import static org.etatape.format.Texts.read;
import static org.etatape.format.Texts.warnings;

import org.etatape.format.ProblemReader.Format;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MpsReadingTest {
  /** Five lines, to which each case adds. */
  private static final String START = "ROWS| N z| L r|COLUMNS| x z 3 r 2|";

  private static final String SPACED =
      """
      NAME          TWO KILNS   a remark
      ROWS
       N  NET COST
       G  HOT AIR
      COLUMNS
          KILN      NET COST           1.5   HOT AIR              2           DECK0001
          KILN 1    NET COST             4
                    HOT AIR              3   $ the same column
                    $ a remark alone
      RHS
                    HOT AIR             12
      BOUNDS
       FR           KILN 1
       UP MY SET    KILN                 9
      ENDATA
      """;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "NAME|OBJSENSE MAX|ROWS| N z| L r|COLUMNS| x z 3 r 2|RHS| b r 4|ENDATA",
        "objsense|maximize|name p|rows|n z|l r|columns|x z 3|x r 2|rhs|rhs r 4|endata|",
        "  NAME p|  OBJSENSE|    MAX|  ROWS|\tN\tz|\tL\tr|  COLUMNS|\tx\tz\t3.\tr\t+2|  RHS|r 4|  ENDATA",
        "* SENSE: maximize|ROWS| N z| L r|COLUMNS|* x z 9| x z .3D1 r 20d-1|RHS| RHS r 4|RANGES|BOUNDS|ENDATA",
        "Max yield||Name of the game|NAME p|OBJSENSE MAX|ROWS| L r| N z $ gain|COLUMNS| x r 2 z 3|RHS b| b r 4|ENDATA",
        "ROWS| N z| L r|OBJSENSE| MAX|COLUMNS| x z 3 r 2|BOUNDS| UP b x 1E+30| LO x 0|RHS| b r 4|ENDATA",
      })
  void spellingsOfOneProblem(String text) {
    assertThat(describe(read(text))).isEqualTo("max 0; r[-inf,4]; x=3[0,inf] r:2");
  }

  @ParameterizedTest
  @CsvSource({
    "L, 3, '[7,10]'", "L, -3, '[7,10]'", "G, 3, '[10,13]'", "G, -3, '[10,13]'",
    "E, 3, '[10,13]'", "E, -3, '[7,10]'", "E, 0, '[10,10]'", "L, 0, '[10,10]'",
    "E, -1e30, '[-inf,10]'", "N, 3, '[-inf,inf]'"
  })
  void ranges(String type, String range, String limits) {
    String rows = "ROWS| N z| " + type + " r|COLUMNS|";
    assertThat(describe(read(rows + "RHS| b r 10|RANGES| g r " + range + "|ENDATA")))
        .isEqualTo("min 0; r" + limits);
    assertThat(describe(read(rows + "RANGES| r " + range + "|RHS| r 10|ENDATA")))
        .isEqualTo("min 0; r" + limits);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          UP b x 4              # [0,4]     # [0,4]
          up x 0                # [0,0]     # [0,0]
          UP b x -4             # [-inf,-4] # [-inf,-4]
          UP b x -4| LO b x -9  # [-9,-4]   # [-9,-4]
          LO b x 0| UP b x -4   # [0,-4]    # [0,-4]
          LO b x 2              # [2,inf]   # [2,inf]
          LO b x -Infinity      # [-inf,inf] # [-inf,inf]
          MI x                  # [-inf,inf] # [-inf,inf]
          FR b x 0              # [-inf,inf] # [-inf,inf]
          PL b x                # [0,inf]   # [0,inf]
          FX b x -2             # [-2,-2]   # [-2,-2]
          BV x 1                # [0,1]     # [0,1]
          LI b x 2| UI b x 7    # [2,7]     # [2,7]
          * none                # [0,inf]   # [0,1]
          """)
  void bounds(String lines, String continuous, String betweenMarkers) {
    String end = "BOUNDS| " + lines + "|ENDATA";
    assertThat(describe(read("ROWS| N z|COLUMNS| x z 1|" + end)))
        .isEqualTo("min 0; x=1" + continuous);
    assertThat(
            describe(read("ROWS| N z|COLUMNS| m 'MARKER' 'INTORG'| x z 1| m marker intend|" + end)))
        .isEqualTo("min 0; x=1" + betweenMarkers);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          NAME|ENDATA                                           # min 0
          ROWS| G r|COLUMNS| x r 1|ENDATA                       # min 0; r[0,inf]; x=0[0,inf] r:1
          ROWS| N z|COLUMNS|RHS| b z 2.5|ENDATA                 # min -2.5
          ROWS| N a| N b|COLUMNS| x a 1 b 2|RHS| s b 5|ENDATA   # min 0; b[-inf,inf]; x=1[0,inf] b:2
          OBJNAME b|ROWS| N a| N b|COLUMNS| x a 1 b 2|ENDATA    # min 0; a[-inf,inf]; x=2[0,inf] a:1
          *SENSE:Maximize|OBJSENSE MIN|ROWS|ENDATA              # min 0
          ROWS| N 1| E 2|COLUMNS| 1 1 5 2 6|RHS| 2 7|ENDATA     # min 0; 2[7,7]; 1=5[0,inf] 2:6
          ROWS|N RHS|COLUMNS|BOUNDS RHS 1|NAME RHS 2|ENDATA     # min 0; BOUNDS=1[0,inf]; NAME=2[0,inf]
          ROWS| N $a|COLUMNS| x $a 0 $ empty column|ENDATA      # min 0; x=0[0,inf]
          """)
  void meanings(String text, String expected) {
    assertThat(describe(read(text))).isEqualTo(expected);
  }

  @Test
  void namesWithSpacesAreCutByColumn() {
    String expected =
        "min 0; HOT AIR[12,inf]; KILN=1.5[0,9] HOT AIR:2; KILN 1=4[-inf,inf] HOT AIR:3";
    assertThat(describe(read(SPACED))).isEqualTo(expected);
    assertThat(describe(read(ProblemReader.standard().withFormat(Format.FIXED_MPS), SPACED)))
        .isEqualTo(expected);
    assertThat(read(SPACED).name()).isEqualTo("TWO KILNS");
  }

  @Test
  void aFreeLineThatHappensToFitTheCardIsStillFree() {
    assertThat(describe(read("ROWS| N  z| L  r|COLUMNS|    x z 1     r         3|ENDATA")))
        .isEqualTo("min 0; r[-inf,0]; x=1[0,inf] r:3");
  }

  @Test
  void aFaultInAFixedLineIsNotBlamedOnItsSpaces() {
    assertThatThrownBy(() -> read(SPACED.replace("KILN 1    NET", "KILN 1  NET")))
        .hasMessageContaining("Line them up");
    assertThatThrownBy(() -> read("ROWS| N  z|COLUMNS|    KILN 1    z         2,5|ENDATA"))
        .hasMessageContaining("2,5 is not a number");
  }

  @Test
  void aGivenFormatIsHeldTo() {
    ProblemReader reader = ProblemReader.standard();
    assertThatThrownBy(() -> read(reader.withFormat(Format.FREE_MPS), SPACED))
        .hasMessageStartingWith("f:3:");
    assertThatThrownBy(() -> read(reader.withFormat(Format.FIXED_MPS), START + "ENDATA"))
        .hasMessageContaining("columns 2-3, 5-12");
    assertThatThrownBy(() -> read(reader.withFormat(Format.LP), SPACED))
        .hasMessageContaining("looks like MPS");
    assertThatThrownBy(() -> read(reader.withFormat(Format.FREE_MPS), "min|x|End"))
        .hasMessageContaining("looks like LP");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          x z 1                     # 6 # column x already has an entry in row z
          y r 0 r 1                 # 6 # column y already has an entry in row r
          y r 1| x z 2              # 7 # column x appears again
          y R 1                     # 6 # ROWS does not declare R. Did you mean r?
          y r                       # 6 # row r has no value
          y r 1 000                 # 6 # expected a row name after 1
          y r 1.234,5               # 6 # decimal comma
          y r NaN                   # 6 # NaN is not a number
          y r 0x10                  # 6 # 0x10 is not a number
          y r 1f                    # 6 # 1f is not a number
          y r 2d                    # 6 # 2d is not a number
          y r 1e400                 # 6 # overflows
          y r inf                   # 6 # must be finite
          m 'MARKER' 'SOSORG'       # 6 # special ordered sets
          y r 1|RHS| b q 1          # 8 # ROWS does not declare q
          y r 1|RHS|RHS r           # 8 # row r has no value
          y r 1|RHS| r 2,5          # 8 # 2,5 is not a number
          y r 1|RHS| b r 1| b r 2   # 9 # already has a right-hand side, on line 8
          y r 1|RHS| b r -1e30      # 8 # infinity
          y r 1|RANGES| r 1| r 2    # 9 # already has a range
          y r 1|BOUNDS| UP b X 1    # 8 # COLUMNS does not declare X. Did you mean x?
          y r 1|BOUNDS| UP b x      # 8 # has no value
          y r 1|BOUNDS| UP b x 1,5  # 8 # decimal comma
          y r 1|BOUNDS| XX b x 1    # 8 # XX is not a bound type
          y r 1|BOUNDS| SC b x 1    # 8 # semi-continuous
          y r 1|BOUND               # 7 # Did you mean BOUNDS?
          y r 1|ROWS| G r           # 8 # declared twice
          y r 1|ROWS| X q           # 8 # X is not a row type
          y r 1|OBJSENSE| UP        # 8 # must be MAX or MIN
          y r 1|QMATRIX             # 7 # QMATRIX (a quadratic objective) is not supported
          y r 1|QCMATRIX r          # 7 # QCMATRIX (quadratic constraints)
          y r 1|sos                 # 7 # special ordered sets
          y r 1|INDICATORS          # 7 # indicator constraints
          y r 1|ENDATA|NAME q|QSECTION z # 9 # QSECTION
          y r 1 * per week          # 6 # a comment with * cannot follow
          y r 1 z 2 *cost           # 6 # a comment with * cannot follow
          y r 1 ! per week          # 6 # a comment with ! cannot follow
          y r 1|RHS * the limits    # 7 # a comment with * cannot follow
          y r 1|RHS| b r 1 * hours  # 8 # a comment with * cannot follow
          y r 1|BOUNDS| FR b x // a # 8 # a comment with / cannot follow
          y r 1|ROWS| G  q * min    # 8 # a comment with * cannot follow
          y r 1|OBJSENSE| MAX * up  # 8 # a comment with * cannot follow
          y r 1|ENDATA|BOUNDS       # 8 # BOUNDS comes after ENDATA
          """)
  void errorsGiveLineTextAndCause(String lines, int line, String cause) {
    String text = START + " " + lines + "|ENDATA";
    Texts.assertRefused(text, line, cause);
  }

  @Test
  void onlyTheFirstSetCountsAndTheUserIsTold() {
    String text = START + "RHS| low r 1| high r 9|BOUNDS| UP a x 2| UP b x 8|ENDATA";
    assertThat(describe(read(text))).isEqualTo("min 0; r[-inf,1]; x=3[0,2] r:2");
    assertThat(warnings(text))
        .hasSize(2)
        .first()
        .asString()
        .startsWith("f:8: RHS set high is ignored");
  }

  @Test
  void aBlankSetNameContinuesTheLineBeforeInEverySection() {
    String text =
        "ROWS| N z| L p| L q| L r|COLUMNS| x z 1| y z 1|"
            + "RHS| a p 1| b p 7| q 8| a q 2| r 3|RANGES| a p 1| b q 1| r 1|"
            + "BOUNDS| UP a x 5| UP b x 6| UP y 7| MI y|ENDATA";
    assertThat(describe(read(text)))
        .isEqualTo("min 0; p[0,1]; q[-inf,2]; r[-inf,3]; x=1[0,5]; y=1[0,inf]");
  }

  @Test
  void aConstantIsWarnedOfWithItsOtherReading() {
    assertThat(warnings(START + "RHS| b z 2.5|ENDATA"))
        .singleElement()
        .asString()
        .startsWith("f:7: ")
        .contains("constant -2.5", "read +2.5", "5 higher");
    assertThat(warnings(START + "RHS| b z 0|ENDATA")).isEmpty();
  }

  @Test
  void aRangeIsAddedInDecimal() {
    assertThat(read("ROWS| G r|RHS| b r .1|RANGES| b r .2|ENDATA").rowUpper(0)).isEqualTo(0.3);
  }

  @Test
  void conventionsThatChangeTheAnswerAreWarnedOf() {
    assertThat(warnings("*SENSE:Maximize|" + START + "BOUNDS| UI b x -1|ENDATA"))
        .satisfiesExactlyInAnyOrder(
            w -> assertThat(w).startsWith("f:1: maximising"),
            w -> assertThat(w).startsWith("f:8: x has a negative upper bound"),
            w -> assertThat(w).startsWith("f:8: 1 integer variable is"));
  }

  @Test
  void theCallersSenseOverridesTheFiles() {
    ProblemReader minimizing = ProblemReader.standard().withSense(false);
    assertThat(read(minimizing, "*SENSE:Maximize|ROWS|ENDATA").maximize()).isFalse();
    assertThat(read(minimizing, "OBJSENSE MAX|ROWS|ENDATA").maximize()).isFalse();
    assertThat(read(minimizing.withSense(true), "min|x|End").maximize()).isTrue();
  }
}
