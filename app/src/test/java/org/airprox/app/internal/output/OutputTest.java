package org.airprox.app.internal.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicLong;
import org.airprox.input.InputException;
import org.airprox.input.internal.Scratch;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

class OutputTest {
  @TempDir Path temp;

  @Test
  void aRunNeverOverwritesAnother() {
    Path out = temp.resolve("a b/out");
    try (OutputFolder first = OutputFolder.open(out, "x", false)) {
      assertThatThrownBy(() -> OutputFolder.open(out, "x", true))
          .hasMessageContaining("another run");
      first.write("result.json", "1");
    }
    assertThatThrownBy(() -> OutputFolder.resumable(out, "x", false))
        .hasMessageContaining("--resume");
    assertThatThrownBy(() -> OutputFolder.open(out, "x", false))
        .hasMessageEndingWith("name a new one");
    try (OutputFolder resumed = OutputFolder.open(out, "x", true)) {
      assertThat(resumed.write("result.json", "2")).hasContent("2");
    }
    assertThat(out.toFile().list()).containsExactly("result.json");
  }

  @Test
  void defaultFoldersCountUpAndLeaveNoEmptyOnes() throws IOException {
    Files.createDirectory(temp.resolve("bretigny-007"));
    try (OutputFolder next = OutputFolder.numbered(temp, "../Brétigny.json")) {
      assertThat(next.path()).isEqualTo(temp.resolve("bretigny-008"));
    }
    assertThat(temp.resolve("bretigny-008")).doesNotExist();
  }

  @Test
  void anUnwritableFolderIsReportedBeforeTheWork() throws IOException {
    Path file = Files.createFile(temp.resolve("file"));
    assertThatThrownBy(() -> OutputFolder.open(file.resolve("out"), "x", false))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("cannot write results here");
  }

  @Test
  void textCannotBecomeAFormulaButNumbersStayNumbers() {
    assertThat(new Csv("=a", "b", "c").row(" @x", -1.5, null).row("a,\"b\"", "x;=1", "-2"))
        .hasToString("'=a,b,c\r\n' @x,-1.5,\r\n\"a,\"\"b\"\"\",\"x;'=1\",'-2\r\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1.234e-4 | 1.08e-4 | 1.41e-4  | 1.23e-4 [1.0e-4, 1.5e-4]
          0.50012  | 0.49905 | 0.50119  | 0.5001 [0.4990, 0.5012]
          9.999e-5 | 5e-5    | 1.5e-4   | 1.00e-4 [5.0e-5, 1.5e-4]
          0        | 0       | 2.91e-3  | 0 [0, 3.0e-3]
          1234.4   | 900     | Infinity | 1234 [900, no bound]
          """)
  void intervalsAreRoundedOutwards(double mean, double low, double high, String text) {
    assertThat(TextTable.estimate(mean, low, high)).isEqualTo(text);
  }

  @Test
  void numbersAlignRightAndTextLeft() {
    assertThat(
            new TextTable("event", "hits").row("a", "12").row("collision", "3").toString().lines())
        .containsExactly(
            "event      hits", "---------  ----", "a            12", "collision     3");
  }

  @Test
  void anHourOfProgressLeavesAShortLog() {
    StringWriter log = new StringWriter();
    AtomicLong now = new AtomicLong();
    try (ProgressLine progress = new ProgressLine(new PrintWriter(log), "Run", false, now::get)) {
      for (int second = 0; second < 3600; second++) {
        now.set(second * 1_000_000_000L);
        progress.update(second / 3600.0, "so far");
      }
    }
    assertThat(log.toString().lines())
        .hasSizeBetween(10, 20)
        .contains("Run: 8% in 5:20, 54:40 left  so far");
  }

  @Test
  void aSlowPaceIsToldOnce() {
    StringWriter err = new StringWriter();
    long[] nanos = {0};
    try (ProgressLine line =
        new ProgressLine(new PrintWriter(err), "Study", false, () -> nanos[0])) {
      nanos[0] = 60_000_000_000L;
      line.checkPace();
      line.checkPace();
      line.update(0.5, "");
      line.checkPace();
      assertThat(err.toString())
          .containsOnlyOnce("no step has finished in 1:00")
          .doesNotContain("pace");
      line.update(1.0 / 61, "");
      line.checkPace();
      line.checkPace();
    }
    assertThat(err.toString()).containsOnlyOnce("may take about 1:00:00");
  }

  @Command(name = "study")
  static final class Study implements Callable<Integer> {
    @Option(names = "--out")
    @Nullable Path out;

    @Nullable Path used;

    @Override
    public Integer call() throws IOException {
      try (Scratch scratch = Scratch.open()) {
        used = Files.writeString(scratch.path().resolve("library"), "");
      }
      return 0;
    }
  }

  @Test
  void scratchFilesGoIntoTheOutputFolderAndLeaveNothing() {
    Study study = new Study();
    Path out = temp.resolve("out");
    assertThat(
            new CommandLine(study)
                .setExecutionStrategy(new ScratchInOutput())
                .execute("--out", out.toString()))
        .isZero();
    assertThat(study.used).startsWithRaw(out);
    assertThat(temp).isEmptyDirectory();
    assertThat(System.getProperty(Scratch.HOME)).isNull();
  }
}
