package org.etatape.report.page;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.etatape.cli.Cli;
import org.etatape.testing.Browser;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The map of a sweep, in a real browser. */
class MapPageIT {
  private static final String MAP =
      "sweep buffers wide --values 1,4 --against block --against-values 32,64 --independent";

  @TempDir Path folder;

  @Test
  void hidingMethodsGivesTheMapOfTheOthers() {
    Path all = page("all.html", "");
    Path two = page("two.html", " --methods forward,backward-copy");
    try (Browser browser = new Browser(folder)) {
      browser.open(two, "", 1280);
      List<String> expected = browser.texts("#map .cell text");
      browser.open(all, "", 1280);
      assertThat(browser.texts("#map .cell text")).hasSize(8).isNotEqualTo(expected);

      browser.open(
          all,
          "?figure=map&hide=backward-rewind,backward-backspace,backward-reverse,classic",
          1280);
      assertThat(browser.texts("#map .cell text")).isEqualTo(expected);
      assertThat(browser.texts("#map .among")).containsExactly("Among forward and backward-copy");
      assertThat(browser.complaints()).isEmpty();
    }
  }

  private Path page(String name, String options) {
    Path page = folder.resolve(name);
    Cli cli = Cli.run((Object[]) (MAP + options + " --html " + page).split(" ", -1));
    assertThat(cli.status()).as(cli.err()).isZero();
    return page;
  }
}
