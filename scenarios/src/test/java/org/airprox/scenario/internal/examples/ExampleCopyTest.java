package org.airprox.scenario.internal.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.airprox.input.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExampleCopyTest {
  /** This file comes last, and fails: its folder's name is taken by the scenario. */
  private final Map<String, byte[]> unwritable = Map.of("scenario.json/more", new byte[1]);

  @TempDir Path folder;

  @Test
  void aFailedCopyRemovesItsFilesAndFoldersAndSaysWhy() {
    assertThatThrownBy(() -> Examples.copy("zurich", folder.resolve("new/deep"), unwritable))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("deep", "a file is in the way", "nothing was left behind");
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void aFailedCopyKeepsWhatWasThere() throws IOException {
    Path notes = Files.writeString(folder.resolve("notes.txt"), "mine");
    assertThatThrownBy(() -> Examples.copy("zurich", folder, unwritable))
        .isInstanceOf(InputException.class);
    assertThat(folder.toFile().list()).containsExactly("notes.txt");
    assertThat(notes).hasContent("mine");
  }

  @Test
  void anExtraFileReplacesNone() throws IOException {
    Path notes = Files.writeString(folder.resolve("notes.txt"), "mine");
    assertThat(Examples.copy("crossing-lanes", folder, Map.of("notes.txt", new byte[1]))).exists();
    assertThat(notes).hasContent("mine");
  }
}
