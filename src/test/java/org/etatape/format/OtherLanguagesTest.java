package org.etatape.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.etatape.format.Texts.read;

import org.etatape.format.ProblemReader.Format;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What we do not read is named, with advice that can be followed. */
class OtherLanguagesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          SETS:|DAY/1..3/: n, x;|ENDSETS|@FOR(DAY(i): x(i) >= n(i));  # LINGO
          max = 3*x;|x <= 4;|@gin(x);                                # LINGO
          dvar int+ n;|maximize 3*n;|subject to { n <= 4; }          # OPL
          Variables x, z;|Equations cap;|cap.. x =L= 4;              # GAMS
          model m|declarations|x: mpvar|end-declarations|maximize(x) # Mosel
          max|a|st|r: a <= 9|s.c.|a >= 2|End                         # semi-continuous
          max|a|st|r: a <= 9|Semi Integer|a >= 2|End                 # semi-integer
          max|a|st|r: a <= 9|p.i.|a >= 2|End                         # partial integer
          max|a|st|r: a + 2 b = S2|End                               # special ordered set
          max 3a|st|a + 2b = S1|End                                  # special ordered set
          """)
  void theCauseIsNamed(String text, String cause) {
    assertThatThrownBy(() -> read(text)).hasMessageContaining(cause);
  }

  @Test
  void theTextbookFormIsOfferedOnlyWhenItReadsTheModel() {
    String plain = "MODEL:|! feed;|MIN = 3*a + 5*b;|a + 2*b >= 8;|END";
    assertThatThrownBy(() -> read(plain)).hasMessageContaining("--format textbook");
    assertThat(Texts.describe(read(ProblemReader.standard().withFormat(Format.TEXTBOOK), plain)))
        .isEqualTo("min 0; R1[8,inf]; a=3[0,inf] R1:1; b=5[0,inf] R1:2");
    assertThatThrownBy(() -> read(plain.replace("END", "@FREE(a);")))
        .hasMessageContaining("LINGO")
        .hasMessageNotContaining("--format");
    assertThatThrownBy(() -> read("var x;|maximize z: 3*x;|s.t. c: x <= 4;"))
        .hasMessageContaining("MathProg")
        .hasMessageNotContaining("--format");
  }

  @Test
  void adviceToGiveAFormatDoesNotLeadToAdviceToLeaveItOut() {
    String text = "max x|st|a: x <= 4 ! note|b: x + <= 2|End|FREE y";
    assertThatThrownBy(() -> read(text)).hasMessageContaining("give --format lindo");
    assertThat(catchThrowable(() -> read(ProblemReader.standard().withFormat(Format.LINDO), text)))
        .hasMessageStartingWith("f:4:")
        .hasMessageNotContaining("--format");
  }
}
