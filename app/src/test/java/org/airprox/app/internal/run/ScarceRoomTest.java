package org.airprox.app.internal.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.airprox.scenario.internal.examples.Examples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Commands that meet a failing disk or a small heap. */
class ScarceRoomTest {
  @TempDir Path folder;

  private Shell sweep(Path out) {
    return Shell.run(
        "sweep",
        Examples.copy("crossing-lanes", folder.resolve("lanes")),
        "--vary",
        "duration=1 h,2 h",
        "--method",
        "mc",
        "--particles",
        20,
        "--threads",
        1,
        "--resume",
        "--out",
        out);
  }

  @Test
  void aSweepThatCanSaveNeitherAVariantNorItsFilesStillPrintsItsTable() throws IOException {
    Path out = folder.resolve("out");
    Files.createFile(Files.createDirectories(out.resolve("batches")).resolve("2"));
    Files.createDirectories(out.resolve("sweep.csv/in-the-way"));
    Shell sweep = sweep(out);
    assertThat(sweep.err())
        .contains(
            "Variant 2: The checkpoint could not be saved (a file is in the way)", "sweep.csv")
        .doesNotContain("Results are in");
    assertThat(sweep.out()).contains("risk ratio", "2 h");
    assertThat(sweep.status()).isOne();
  }

  @Test
  void aSweepRefusesAnUnwritableFolderBeforeTheWork() throws IOException {
    Shell sweep = sweep(Files.createFile(folder.resolve("file")).resolve("out"));
    assertThat(sweep.err()).contains("cannot write results here");
    assertThat(sweep.out()).isEmpty();
    assertThat(sweep.status()).isEqualTo(2);
  }

  @Test
  void millionsOfTinyCasesFailAtTheFirstBadLine() throws Exception {
    // As separate strings, these lines take twice the heap that the process has.
    Path cases =
        Files.writeString(folder.resolve("cases.jsonl"), "\n\n" + "x\n".repeat(20_000_000));
    Path log = folder.resolve("log");
    Process process = Shell.start(log, List.of(), "daa", "--config", "enroute", "--cases", cases);
    try {
      assertThat(process.waitFor(2, TimeUnit.MINUTES)).isTrue();
      assertThat(Files.readString(log)).contains("line 3: expected one whole JSON object");
      assertThat(process.exitValue()).isEqualTo(2);
    } finally {
      process.destroyForcibly();
    }
  }
}
