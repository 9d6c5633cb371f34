package org.etatape.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MessagesTest {
  @Test
  void hiddenCharactersAreSpeltOutAndOthersLeftAlone() {
    assertThat(Printable.of("a\033[2J\n" + (char) 0x9b + (char) 0x202e + " η′é😀"))
        .isEqualTo("a<U+001B>[2J<U+000A><U+009B><U+202E> η′é😀");
    assertThat(Printable.clipped("a😀b", 2)).isEqualTo("a...");
  }

  @Test
  void everyPartOfAnErrorIsMadeSafeAndShort() {
    assertThat(new InputException("a\033", 3, "\tb\033" + "x".repeat(500), "c\033"))
        .hasMessage("a<U+001B>:3: c<U+001B>\n    b<U+001B>" + "x".repeat(118) + "...");
    assertThat(new InputException("one\033\ntwo")).hasMessage("one<U+001B>\ntwo");
  }

  @ParameterizedTest
  @CsvSource({
    "rewnid, rewind",
    "STEP, step",
    "stpe, step",
    "rew, rewind",
    "stop, stop",
    "tape,",
    "q,"
  })
  void suggestions(String typed, String meant) {
    assertThat(Suggestions.closest(typed, List.of("step", "stop", "rewind", "n")).orElse(null))
        .isEqualTo(meant);
  }
}
