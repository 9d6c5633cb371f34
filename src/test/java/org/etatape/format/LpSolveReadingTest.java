package org.etatape.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.etatape.format.Texts.describe;
import static org.etatape.format.Texts.read;
import static org.etatape.format.Texts.warnings;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LpSolveReadingTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "max: 3x + 2y;|r: x - 5y <= 4;",
        "/* Objective function */|MAXIMISE : +3 x +2 y;||/* Constraints */|r: +x -5 y < 4;",
        "/*| * max: w;|Subject To|ROWS|End| */ max: 3 x /* ; */ + 2 y; // ! \\|r: x/**/- 5y <= 4;//",
        "// min: w;|3 x + 2 y; r: 4 >= x - 5 y;",
        "max:|3 * x|+ 2 y|;|r: 3 x + 1 =< 2 x + 5 y + 5;;",
        "Set covering, week 3|Name Ann|max: 3 x 2 y; r: x + - 5 y <= - - 4;",
        "max: 3x + 2y; r: -1e30 <= x - 5y <= 4; x <= +Inf; y >= 0;",
      })
  void spellingsOfOneProblem(String text) {
    assertThat(describe(read(text))).isEqualTo("max 0; r[-inf,4]; x=3[0,inf] r:1; y=2[0,inf] r:-5");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          min: ;                              # min 0
          min: 2 + x + 3e1;                   # min 32; x=1[0,inf]
          min: x; -2 x >= -8; x + 1 >= -2;    # min 0; x=1[-3,4]
          min: x; 3 >= -2x >= 1;              # min 0; x=1[-1.5,-0.5]
          min: x; .1 x <= .3;                 # min 0; x=1[0,3]
          min: x; x = -1;                     # min 0; x=1[-1,-1]
          min: x; x <= 3; x <= 5; x >= 1; x >= 2; # min 0; x=1[2,3]
          min: x; -x <= 1e30;                 # min 0; x=1[-inf,inf]
          min: x; r: x >= -1;                 # min 0; r[-1,inf]; x=1[0,inf] r:1
          min: x; 3 x >= x + 2;               # min 0; R1[2,inf]; x=1[0,inf] R1:2
          min: x; 0 x >= 3;                   # min 0; R1[3,inf]; x=1[0,inf]
          min: x; r: x + 2 <= 6; r: >= 1;     # min 0; r[1,4]; x=1[0,inf] r:1
          min: x + y; x <= 5;|bin x;|free y;  # min 0; x=1[0,1]; y=1[-inf,inf]
          min: x + y;|INT x, y;               # min 0; x=1[0,inf]; y=1[0,inf]
          min: x[1,2] + y.a{3} + z(4);        # min 0; x[1,2]=1[0,inf]; y.a{3}=1[0,inf]; z(4)=1[0,inf]
          min: 2 end|+ x;|end + x >= 1;       # min 0; R1[1,inf]; end=2[0,inf] R1:1; x=1[0,inf] R1:1
          min: x; x >= -infinite; x <= +INFINITE; # min 0; x=1[-inf,inf]
          min: x + inf; x <= inf; 2 inf <= 6; # min 0; R1[-inf,0]; x=1[0,inf] R1:1; inf=1[0,3] R1:-1
          min: x; Minimum: x >= 1; maximum: x <= 2; # min 0; Minimum[1,inf]; maximum[-inf,2]; x=1[0,inf] Minimum:1 maximum:1
          min: x<1> + y<a.b>; x<1><=2;        # min 0; x<1>=1[0,2]; y<a.b>=1[0,inf]
          min: x + y;|int x;|bin x, y;|int y; # min 0; x=1[0,inf]; y=1[0,1]
          min: x + y;|free x;|bin x, y;|free y; # min 0; x=1[-inf,inf]; y=1[-inf,inf]
          min: free + end;|free >= 2;|end <= 3; # min 0; free=1[2,inf]; end=1[0,3]
          """)
  void meanings(String text, String expected) {
    assertThat(describe(read(text))).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          max: x;|x <= 4;|sec x;             # 3 # sec (semi-continuous variables) is not supported
          max: x;|semi x;                    # 2 # semi (semi-continuous variables)
          max: x;|semi-continuous x;         # 2 # semi (semi-continuous variables)
          max: bar-A;|int bar-A;             # 2 # cannot hold a hyphen
          max: x;|sin x;                     # 2 # semi-continuous
          max: x;|sos2|s: x:1, y:2;          # 2 # special ordered sets
          max: x;|SOS|s: x, y <= 2;          # 2 # SOS
          max: x;|x + y <= 4                 # 2 # may be cut off
          max: x;|/* x <= 4;                 # 2 # has no */
          max: x|a: x <= 4;                  # 1 # needs a semicolon
          max: x;|a: x <= 4|b: x >= 1;       # 2 # needs a semicolon
          max: x;|x + y <= 4|x - y <= 1;     # 2 # end each with a semicolon
          max x + y;|x <= 4;                 # 1 # with the colon
          max: z: x;                         # 1 # has no name
          x + y <= 4;                        # 1 # the objective comes first
          max: x;|min: y;                    # 2 # one objective
          max: x + y;|x,y <= 5;              # 2 # commas
          max: x;|x <= 2,5;                  # 2 # decimal comma
          max: 2 (x + y);                    # 1 # Multiply out
          max: 2 x * y;                      # 1 # quadratic
          max: 1/2 x;                        # 1 # fraction
          max: x;|x + y <= ;                 # 2 # expected a number or a variable
          max: x;|gin x;                     # 2 # does not begin with int, bin or free
          max: x;|1 <= x + y >= 3;           # 2 # <= twice or >= twice
          max: x;|wood: x <= 4;|wod: >= 1;   # 3 # Did you mean wood?
          max: x;|a: x <= 4;|a: <= 3;        # 3 # already has a limit on that side
          max: x;|x >= 1e30;                 # 2 # lower bound of +infinity
          max: x;|x +inf <= +inf;            # 2 # infinity minus infinity
          """)
  void errorsGiveLineTextAndCause(String text, int line, String cause) {
    Texts.assertRefused(text, line, cause);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          // shop|3 x + y;                # f:2: maximising, because the objective has no max: or min:
          max: 3 x y;                     # f:1: there is no sign between x and y
          max: x;|x <= 1 000;             # f:2: two numbers with no sign between them are added
          max: x^2;                       # f:1: x^2 is read as one name
          max: x;|x <= -3;                # f:2: x has a negative upper bound but keeps
          max: x;|x <= 3;|x <= 5;         # f:3: this has no effect: line 2 gives x a tighter bound
          max: x;|x >= 3;|x <= 1;         # f:3: the bounds on x contradict
          max: wool;|3 wol <= 3;          # f:2: wol is in neither the objective nor any row. Did you mean wool?
          max: wool;|wol <= 3;            # f:2: wol is in neither
          max: wool;|free wol;            # f:2: wol is in nothing above
          max: x;|y <= 1;|x + y < 2;|int x; # f:4: 1 integer variable is treated as continuous
          """)
  void doubtfulReadingsAreWarnedOf(String text, String warning) {
    assertThat(warnings(text)).singleElement().asString().startsWith(warning);
  }

  @Test
  void aSenseFromTheCallerLeavesNoDoubt() {
    List<String> warnings = new ArrayList<>();
    ProblemReader reader = ProblemReader.standard().withSense(false).withWarnings(warnings::add);
    assertThat(read(reader, "3 x;").maximize()).isFalse();
    assertThat(warnings).isEmpty();
  }
}
