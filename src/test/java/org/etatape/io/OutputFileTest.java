package org.etatape.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.condition.OS.LINUX;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.io.TempDir;

class OutputFileTest {
  @TempDir Path folder;

  @Test
  void aFailureLeavesTheOldFileAndNothingElse() throws IOException {
    Path file = Files.writeString(folder.resolve("out"), "old");
    OutputFile.Body failing =
        out -> {
          out.write(new byte[100_000]);
          throw new IOException("No space left on device");
        };
    assertThatThrownBy(() -> OutputFile.write(file, failing))
        .isInstanceOf(OutputException.class)
        .hasMessage("cannot write " + file + ": no space left on device");
    assertThat(file).hasContent("old");
    assertThat(folder.toFile().list()).containsExactly("out");
  }

  @Test
  void impossibleTargetsAreExplained() {
    assertThatThrownBy(() -> OutputFile.write(folder, out -> {}))
        .hasMessageEndingWith("it is a folder");
    assertThatThrownBy(() -> OutputFile.write(folder.resolve("a/b"), out -> {}))
        .hasMessageContaining("there is no folder");
  }

  @Test
  @EnabledOnOs(LINUX)
  void linksAndPermissionsAreKept() throws IOException {
    Path file = Files.writeString(folder.resolve("out"), "old");
    OutputFile.write(folder.resolve("new"), out -> {});
    assertThat(Files.getPosixFilePermissions(folder.resolve("new")))
        .isEqualTo(Files.getPosixFilePermissions(file));

    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-rw----"));
    Path link = Files.createSymbolicLink(folder.resolve("link"), Path.of("out"));
    OutputFile.write(link, out -> out.write('n'));
    assertThat(link).isSymbolicLink();
    assertThat(file).hasContent("n");
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
        .isEqualTo("rw-rw----");
  }

  @Test
  @EnabledOnOs(LINUX)
  void aDeviceIsWrittenDirectly() {
    assertThatThrownBy(() -> OutputFile.write(Path.of("/dev/full"), out -> out.write(1)))
        .hasMessageStartingWith("cannot write /dev/full: ");
  }
}
