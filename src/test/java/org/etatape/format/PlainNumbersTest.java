package org.etatape.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.etatape.io.InputException;
import org.etatape.lp.Problem;
import org.junit.jupiter.api.Test;

/** Short numbers are read by a quicker way, which must give the same bits as Java's own. */
class PlainNumbersTest {
  private static Problem withCosts(List<String> words) {
    StringBuilder text = new StringBuilder("NAME costs\nROWS\n N cost\nCOLUMNS\n");
    for (int j = 0; j < words.size(); j++) {
      text.append(" x" + j + " cost " + words.get(j) + "\n");
    }
    return ProblemReader.standard().reading("costs", text + "ENDATA\n").problem();
  }

  @Test
  void everyLengthAndEveryPlaceOfThePoint() {
    SplittableRandom random = new SplittableRandom(1);
    List<String> words = new ArrayList<>(List.of("-0", "-0.0", "5.", "+.5", "999999999999999"));
    for (int k = 0; k < 5000; k++) {
      StringBuilder word = new StringBuilder();
      random.ints(random.nextInt(1, 20), 0, 10).forEach(word::append);
      word.insert(random.nextInt(word.length() + 1), k % 4 == 0 ? "" : ".");
      words.add(List.of("", "-", "+").get(k % 3) + word);
    }
    Problem problem = withCosts(words);
    for (int j = 0; j < words.size(); j++) {
      assertThat((Double) problem.cost(j))
          .as(words.get(j))
          .isEqualTo((Double) (Double.parseDouble(words.get(j)) + 0.0));
    }
  }

  @Test
  void signsAndPointsAloneAreStillRefused() {
    for (String word : List.of("-", ".", "-.", "1.2.3", "1-2", "--1")) {
      assertThatThrownBy(() -> withCosts(List.of(word)))
          .as(word)
          .isInstanceOf(InputException.class);
    }
  }
}
