package org.etatape.machine.tap;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import org.etatape.cli.Cli;
import org.etatape.format.ProblemReader;
import org.etatape.io.InputException;
import org.etatape.lp.Problem;
import org.etatape.machine.BlockFormat;
import org.etatape.machine.Drive;
import org.etatape.machine.Machine;
import org.etatape.machine.TapeRecord;
import org.etatape.report.TapeListing;
import org.etatape.run.Run;
import org.etatape.run.Settings;
import org.etatape.run.recording.Frozen;
import org.etatape.run.recording.Mutations;
import org.etatape.testing.Needs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TapTest {
  private static final HexFormat HEX = HexFormat.ofDelimiter(" ");

  @TempDir Path folder;

  @Test
  void writesTheBytesThatTheFormatLaysDown() throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    TapWriter.write(List.of(TapeRecord.copyOf(new byte[] {1, 2, 3}, 3), TapeRecord.MARK), out);
    assertThat(HEX.formatHex(out.toByteArray()))
        .isEqualTo("03 00 00 00 01 02 03 00 03 00 00 00 00 00 00 00");
  }

  @Test
  void listsAnotherProgramsTape() throws IOException {
    Cli run =
        list(
            "03 00 00 00 48 1b 69 00 03 00 00 00 fe ff ff ff ff ff fe ff ff ff 00 00 00 00"
                + " 02 00 00 e0 6f 6b 02 00 00 e0 01 00 00 70 ff ff ff ff 99");
    assertThat(run.status()).isZero();
    assertThat(run.out().lines().map(line -> line.strip().replaceAll(" +", " ")))
        .containsExactly(
            "offset block bytes content",
            "0 1 3 48 1b 69 |H.i|",
            "12 10 erase gap",
            "22 tape mark",
            "26 2 description 6f 6b |ok|",
            "36 private marker",
            "40 end of medium",
            "",
            "1 block, 1 tape mark, 3 bytes of data.");
  }

  @ParameterizedTest
  @CsvSource({
    "00 00 00 00 02 00, offset 4: the file ends inside a length word",
    "00 00 00 00 08 00 00 00 01 02, offset 4: a record of 8 bytes starts here",
    "02 00 00 00 01 02 03 00 00 00, offset 6: the record at offset 0 opens with",
    "00 00 00 00 00 00 00 ff, offset 4: 0xFF000000 is neither",
    "68 65 6c 6c 6f 0a, may not be a SIMH tape image",
    "00 00 00 00 02 00 00 80 01 02 02 00 00 80, '1 damaged block, the first at offset 4'"
  })
  void namesTheOffsetOfDamage(String bytes, String message) throws IOException {
    Cli run = list(bytes);
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains(message);
  }

  @Test
  void aFlippedBitInOurDataIsFoundAndTheRestIsStillListed() throws IOException {
    byte[] image = Files.readAllBytes(Frozen.file("format-1-eta.tap"));
    image[60 + 4 + 20] ^= 1;
    Cli run = Cli.run("tape", Files.write(folder.resolve("x.tap"), image));
    assertThat(run.err()).contains("the first at offset 60");
    assertThat(run.out()).contains("eta 1:", "DAMAGED", "eta 3:");
  }

  @ParameterizedTest
  @CsvSource({"standard, eta", "ibm7094, matrix", "icl1905, eta"})
  void everyFlippedBitInAHeaderIsLaidToItsBlock(String machine, String role) throws IOException {
    String solve = "solve works --method backward-copy --block 60 --buffers 1 --machine ";
    Cli.run((Object[]) (solve + machine + " --tapes " + folder).split(" ", -1));
    List<TapeRecord> records = new ArrayList<>();
    try (InputStream in = Files.newInputStream(folder.resolve(role + ".tap"))) {
      TapReader reader = new TapReader(role, in);
      while (records.size() < 5) {
        records.add(reader.next().orElseThrow().data());
      }
    }
    int headerBits = 24 * BlockFormat.declaredBy(records.get(0)).orElseThrow().wordBytes();
    for (int block = 0; block < records.size(); block++) {
      int offset = image(records.subList(0, block)).length;
      for (int bit = 0; bit < headerBits; bit++) {
        byte[] image = image(records);
        image[offset + 4 + bit / 8] ^= (byte) (1 << bit % 8);
        assertThatThrownBy(() -> listing(image), "block %d, bit %d", block, bit)
            .hasMessage("x.tap: 1 damaged block, the first at offset " + offset);
      }
    }
    records.remove(3);
    assertThatThrownBy(() -> listing(image(records))).hasMessageContaining("1 damaged block");
  }

  /** A change to the order in which blocks are copied must be made in CopyOrder too. */
  @ParameterizedTest
  @ValueSource(strings = {"backward-copy", "classic"})
  void aCopyIsSoundAtAnyIterationUntilANumberIsDamaged(String method) throws IOException {
    Random random = new Random(7);
    int damaged = 0;
    for (int trial = 0; trial < 25; trial++) {
      String options =
          " --block 30 --force --buffers %d --reinvert %d --iteration-limit %d --tapes "
              .formatted(1 + random.nextInt(8), 3 + random.nextInt(30), 1 + random.nextInt(50));
      Cli solve =
          Cli.run((Object[]) ("solve works --method " + method + options + folder).split(" ", -1));
      assertThat(solve.status()).as(solve.err()).isLessThan(2);
      for (String role : List.of("copy-a", "copy-b", "eta")) {
        Path reel = folder.resolve(role + ".tap");
        assertThat(Cli.run("tape", reel).err()).as(options).isEmpty();
        byte[] image = Files.readAllBytes(reel);
        if (image.length > 1000) {
          int second = 8 + ByteBuffer.wrap(image).order(ByteOrder.LITTLE_ENDIAN).getInt();
          image[second + 8] ^= (byte) (1 << random.nextInt(8));
          assertThat(Cli.run("tape", Files.write(reel, image)).status()).as(options).isEqualTo(2);
          damaged++;
        }
      }
    }
    assertThat(damaged).isGreaterThan(25);
  }

  @Test
  void aLoneBlockIsCheckedToo() throws IOException {
    byte[] whole = Files.readAllBytes(Frozen.file("format-1-eta.tap"));
    for (int at : new int[] {4, 8, 12, 24}) {
      byte[] image = Arrays.copyOf(whole, 60);
      image[at] ^= 1;
      assertThatThrownBy(() -> listing(image)).hasMessageContaining("1 damaged block");
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"forty-eight bytes of somebody else's payroll", "\0\0\0\0\0\0\0\0\0\0\0\0"})
  void aForeignRecordMayBeginWithOurTag(String text) throws IOException {
    byte[] ours = Files.readAllBytes(Frozen.file("format-1-eta.tap"));
    byte[] bytes = ("tag " + text).getBytes(UTF_8);
    System.arraycopy(ours, 4, bytes, 0, 4);
    TapeRecord foreign = TapeRecord.copyOf(bytes, bytes.length);
    TapeRecord first = TapeRecord.copyOf(Arrays.copyOfRange(ours, 4, 56), 52);
    assertThat(listing(image(List.of(foreign, foreign)))).doesNotContain("DAMAGED", "etatape");
    assertThat(listing(image(List.of(foreign, first, TapeRecord.MARK, foreign))))
        .contains("eta 1:")
        .doesNotContain("DAMAGED");
  }

  @Test
  void aLongRunOfMarksSharesALine() throws IOException {
    byte[] image = new byte[400_000];
    System.arraycopy(HEX.parseHex("fe ff ff ff"), 0, image, 400, 4);
    assertThat(listing(image))
        .hasLineCount(7)
        .contains(
            "12                99,996 more tape marks, 1 more erase gap", "99,999 tape marks");
  }

  private static byte[] image(List<TapeRecord> records) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    TapWriter.write(records, out);
    return out.toByteArray();
  }

  private static String listing(byte[] image) throws IOException {
    StringWriter text = new StringWriter();
    new TapeListing(new PrintWriter(text), false, null)
        .list("x.tap", new ByteArrayInputStream(image));
    return text.toString();
  }

  @ParameterizedTest
  @ValueSource(strings = {"standard", "ibm7094", "icl1905"})
  void mtdumpFindsTheRecordsThatTheDrivesHold(String machine) throws Exception {
    Path mtdump = Needs.program("mtdump");
    assertThat(
            Cli.run(
                    "solve",
                    "transport",
                    "--machine",
                    machine,
                    "--block",
                    33,
                    "--buffers",
                    1,
                    "--tapes",
                    folder)
                .status())
        .isZero();
    Run run =
        new Run(
            ProblemReader.standard().open("transport"),
            Settings.standard()
                .withMachine(Machine.open(machine))
                .with("block", "33")
                .with("buffers", "1"));
    run.execute();
    assertThat(run.drives()).hasSize(4);
    for (Drive drive : run.drives()) {
      Process process =
          new ProcessBuilder(mtdump.toString(), folder.resolve(drive.role() + ".tap").toString())
              .redirectErrorStream(true)
              .start();
      String dump = new String(process.getInputStream().readAllBytes(), UTF_8);
      assertThat(dump).contains("End of physical tape").doesNotContainIgnoringCase("invalid");
      assertThat(
              Pattern.compile("length = (\\d+)")
                  .matcher(dump)
                  .results()
                  .map(found -> Integer.valueOf(found.group(1))))
          .isNotEmpty()
          .containsExactlyElementsOf(
              drive.reel().records().stream()
                  .filter(record -> !record.isMark())
                  .map(TapeRecord::length)
                  .toList());
    }
  }

  @Test
  void anyMutationGivesAListingOrAClearError() throws IOException {
    byte[] image = Files.readAllBytes(Frozen.file("format-1-ibm7094-matrix.tap"));
    Problem diet = ProblemReader.standard().open("diet");
    Random random = new Random(4);
    int refused = 0;
    for (int trial = 0; trial < 3000; trial++) {
      StringWriter text = new StringWriter();
      try {
        new TapeListing(new PrintWriter(text), true, diet)
            .list("x.tap", new ByteArrayInputStream(Mutations.of(image, random)));
      } catch (InputException e) {
        assertThat(e.getMessage()).startsWith("x.tap: ").contains("offset");
        refused++;
      }
      assertThat(text.toString()).matches("[ -~\n]*");
    }
    assertThat(refused).isGreaterThan(2000);
  }

  private Cli list(String hex) throws IOException {
    return Cli.run("tape", Files.write(folder.resolve("x.tap"), HEX.parseHex(hex)));
  }
}
