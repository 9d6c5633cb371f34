package org.etatape.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.etatape.testing.Folders.contents;
import static org.junit.jupiter.api.condition.OS.WINDOWS;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.io.TempDir;

class OutputSetTest {
  private static final Map<String, String> OLD =
      Map.of("a.set", "old a", "b.set", "old b", "stale.set", "old", "mine", "my own");

  @TempDir Path folder;

  @BeforeEach
  void anOldSet() throws IOException {
    for (Map.Entry<String, String> file : OLD.entrySet()) {
      Files.writeString(folder.resolve(file.getKey()), file.getValue());
    }
  }

  private OutputSet newSet() {
    return new OutputSet()
        .folder(folder, name -> name.endsWith(".set"))
        .folder(folder.resolve("x/y"), name -> true)
        .add(folder.resolve("./a.set"), "new a")
        .add(folder.resolve("x/y/c"), "new c")
        .add(folder.resolve("b.set"), "new b");
  }

  @Test
  void theOldSetGoesAndOtherFilesStay() throws IOException {
    newSet().write();

    assertThat(contents(folder))
        .isEqualTo(
            Map.of(
                "a.set", "new a",
                "b.set", "new b",
                "mine", "my own",
                "x", "folder",
                "x/y", "folder",
                "x/y/c", "new c"));
  }

  @Test
  void aFailureInTheLastFileChangesNothing() throws IOException {
    Path last = folder.resolve("last");
    OutputFile.Body failing =
        out -> {
          throw new IOException("No space left on device");
        };

    assertThatThrownBy(newSet().add(last, failing)::write)
        .hasMessage("cannot write " + last + ": no space left on device");
    assertThat(contents(folder)).isEqualTo(OLD);
  }

  @Test
  void aRenameThatFailsUndoesThoseBeforeIt() throws IOException {
    Path last = folder.resolve("last");

    // A folder takes the name while the file is being written.
    assertThatThrownBy(newSet().add(last, out -> Files.createDirectory(last))::write)
        .isInstanceOf(OutputException.class)
        .hasMessageStartingWith("cannot write " + last);
    Files.delete(last);
    assertThat(contents(folder)).isEqualTo(OLD);
  }

  @Test
  void oneNameForTwoFilesIsRefused() throws IOException {
    assertThatThrownBy(newSet().add(folder.resolve("a.set"), "again")::write)
        .hasMessageEndingWith("two of the files to write have this name");
    assertThat(contents(folder)).isEqualTo(OLD);
  }

  @Test
  @DisabledOnOs(WINDOWS)
  void aStaleLinkGoesButNotWhatItLeadsTo() throws IOException {
    Path link = Files.createSymbolicLink(folder.resolve("link.set"), Path.of("mine"));
    newSet().write();

    assertThat(link).doesNotExist();
    assertThat(folder.resolve("mine")).hasContent("my own");
  }
}
