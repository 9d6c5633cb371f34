package org.etatape.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.etatape.format.Texts.warnings;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Variables that nobody meant, in the formats whose rules must be kept. */
class NewVariablesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '`',
      textBlock =
          """
          \\ a|max|x1|st|r: х1 <= 1|end          # f:5: х1 and x1 look alike but are two variables: х is Cyrillic (U+0445)
          !|MAX X1|ST|Χ1 < 1|END                 # f:4: Χ1 and X1 look alike but are two variables: Χ is Greek
          max: x₁;|r: x1 <= 1;                   # f:2: x₁ and x1 look alike but are two variables: ₁ is a subscript
          max: 𝑥;|r: ｘ <= 1;                    # f:2: ｘ and 𝑥 look alike
          ROWS| N z| L r|COLUMNS| ca z 1| сa r 1|ENDATA # f:6: сa and ca look alike
          max: 5x2.;|r: x2 <= 1;                 # f:1: x2. is read as one name, so it is a variable apart from x2
          \\ a|max|$3x|st|r: x <= 1|end          # f:3: $3x is read as one name
          max: ½x;|r: x <= 1;                    # f:1: ½x is read as one name
          \\ a|max|x＋2y|st|r: x + y <= 1|end   # f:3: x＋2y is read as one name. The character ＋ (U+FF0B) only looks like +
          max: x;|r: x <= 18 hours;|q: 2 x <= 9 hours; # f:2: hours is read as a variable
          max: x;|r: x >= -infinit;              # f:2: infinit is read as a variable
          max: x1 + y;|r: xl + x1 <= 1;          # f:2: xl and x1 look alike
          max: wool;|r: wool + Wool <= 1;        # f:2: Wool and wool look alike
          max: x + y;|r: xy + x <= 1;            # f:2: xy is read as a new variable, and not as x and y
          max: 6 x-ray + y;|r: x-ray + y <= 1;   # f:1: the hyphen in x-ray is read as minus
          max: 2e1 + x;|r: x + e1 <= 1;          # f:1: 2e1 is read as a number with an exponent
          max: 4 Mill to;|r: Mill <= 1;          # A name cannot hold a space
          """)
  void eachIsWarnedOf(String text, String warning) {
    assertThat(warnings(text)).singleElement().asString().contains(warning);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "max: 3x + 2y; r: x-y <= 4; q: x <= 2 y;",
        "max: profit-cost; r: profit + cost <= 4;",
        "max: x' + x; r: x' + x <= 4;",
        "max: x_1_11 + x_11_1; r: x_1_11 <= 4;",
        "max: цена + вес; r: цена + вес <= 4;",
        "\\* p *\\|Maximize|OBJ: ρ + p + x1 + xl + x_1 + A—B|Subject To|_C1: x1 + A—B <= 1|End",
        "/* Objective function */|max: +x +y +xy +X;|r: +x +y <= 4;",
      })
  void namesThatWereMeantAreNot(String text) {
    assertThat(warnings(text)).isEmpty();
  }
}
