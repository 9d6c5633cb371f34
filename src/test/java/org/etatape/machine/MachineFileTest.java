package org.etatape.machine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.etatape.format.ProblemReader;
import org.etatape.io.InputException;
import org.etatape.lp.Status;
import org.etatape.run.Result;
import org.etatape.run.Settings;
import org.etatape.run.Solver;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MachineFileTest {
  private static final String STANDARD = MachineFile.write(Machine.open("standard"));

  @TempDir Path folder;

  @Test
  void everyPresetReadsBackWithItsEstimates() {
    for (String name : Machine.presets()) {
      Machine preset = Machine.open(name);
      Machine copy = parse(MachineFile.write(preset));
      assertThat(copy).isEqualTo(preset);
      assertThat(copy.name()).isEqualTo(name);
      assertThat(copy.isEstimate(MachineField.ADD_MICROSECONDS)).isTrue();
      assertThat(copy.isEstimate(MachineField.WORD_BITS)).isFalse();
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "drives = 6|drievs = 6|mine:11: unknown field 'drievs'. Did you mean drives?",
        "drives = 6|drives = 2.5|drives must be a whole number from 2 to 16, not 2.5",
        "drives = 6|drives 6|expected 'field = value'",
        "drives = 6|drives =|drives has no value",
        "drives = 6|word-bits = 32|word-bits is given twice",
        "drives = 6|# none|does not give drives",
        "gap-inches = 0.6|gap-inches = 0,6|write a decimal point",
        "gap-inches = 0.6|gap-inches = NaN|gap-inches must be a number",
        "speed-ips = 75|speed-ips = 1e999|speed-ips must be a number from 1 to 100000",
        "can-backspace = no|can-backspace = maybe|can-backspace must be yes or no",
        "arithmetic = ieee64|arithmetic = ieee46|Did you mean ieee64?",
        "format = 1|format = 2|needs a newer etatape",
        "format = 1|format = \"2\"|needs a newer etatape",
        "format = 1|format = one|format must be a whole number from 1, not 'one'",
        "format = 1|format = 0|write format = 1",
        "format = 1|format =|write format = 1",
        "format = 1|format = 1;|write format = 1",
        "drives = 6|drives = \"\"|drives has no value",
        "rewind-order-ms = 0|rewind-order-ms = -1|must be a number from 0 to 10000"
      })
  void aWrongFieldIsNamed(String line, String instead, String message) {
    assertThatThrownBy(() -> parse(STANDARD.replace(line, instead)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @ValueSource(strings = {"\"1\"", "'1'", "“1”", "1.0", "01", "\" 1.0 \""})
  void theFormatMayBeSpeltInAnyPlainWay(String one) {
    assertThat(parse(STANDARD.replace("format = 1", "format = " + one))).isEqualTo(parse(STANDARD));
  }

  @Test
  void anyFigureOrWordMayBeQuoted() {
    String quoted =
        STANDARD.replaceAll("(?m)^(?!name|description)(\\S+) = (\\S+)", "\"$1\" = \"$2\"");
    assertThat(quoted).contains("\"arithmetic\" = \"ieee64\"", "\"can-backspace\" = \"no\"");
    assertThat(parse(quoted)).isEqualTo(parse(STANDARD));
  }

  @Test
  void aLaterFormatIsNamedBeforeItsUnknownFields() {
    assertThatThrownBy(() -> parse("channels = 2\nformat = 2\n"))
        .hasMessageContaining("needs a newer etatape");
  }

  @Test
  void theTimeOfARewindOrderMayBeLeftOut() {
    Machine machine = parse(STANDARD.replaceAll("rewind-order-ms.*", ""));
    assertThat(machine.drive().rewindOrderMillis()).isZero();
    Machine timed = parse(STANDARD.replace("rewind-order-ms = 0", "rewind-order-ms = 35"));
    assertThat(parse(MachineFile.write(timed)).drive().rewindOrderMillis()).isEqualTo(35);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "windows-1252"})
  void howItWasSavedMakesNoDifference(String encoding) throws IOException {
    String text =
        STANDARD
            .replace("name = standard", "NAME\t=\u00a0Fény")
            .replace("gap-inches", "\n  Gap_Inches")
            .replace("\n", "\r\n");
    Path file = Files.write(folder.resolve("mine"), text.getBytes(Charset.forName(encoding)));
    assertThat(Machine.open(file.toString()))
        .isEqualTo(Machine.open("standard").with(MachineField.NAME, "Fény"));
  }

  @Property(tries = 1500, seed = "3")
  void aMutatedFileRunsOrIsRefusedClearly(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    StringBuilder text = new StringBuilder(STANDARD.replaceAll(" *#.*", ""));
    String alphabet = "0123456789.e-=# \n\u001b";
    for (int edits = random.nextInt(1, 3); edits > 0; edits--) {
      int at = text.indexOf("= ", random.nextInt(text.length() - 10)) + random.nextInt(1, 4);
      char typo = alphabet.charAt(random.nextInt(alphabet.length()));
      text.replace(at, at + random.nextInt(2), String.valueOf(typo));
    }
    try {
      Settings settings = Settings.standard().withMachine(parse(text.toString()));
      Result result = Solver.solve(ProblemReader.standard().open("workshop"), settings);
      assertThat(result.status()).isIn(Status.OPTIMAL, Status.TAPE_FAULT);
      assertThat(result.cost().elapsedSeconds()).isFinite().isPositive();
    } catch (InputException e) {
      assertThat(e.getMessage()).containsPattern("^mine|needs 4 drives").doesNotContain("\u001b");
    }
  }

  private static Machine parse(String text) {
    return MachineFile.parse("mine", text.lines().toList());
  }
}
