package org.airprox.app.internal.separation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.airprox.input.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import picocli.CommandLine;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

class SeparationCommandTest {
  private final StringWriter out = new StringWriter();
  private final StringWriter err = new StringWriter();

  @TempDir Path folder;

  private int run(String name, String options) {
    List<String> arguments = new ArrayList<>(List.of(options.split(" ")));
    arguments.addAll(List.of("--out", folder.resolve(name).toString()));
    return new CommandLine(new SeparationCommand())
        .setOut(new PrintWriter(out))
        .setErr(new PrintWriter(err, true))
        .setExecutionExceptionHandler(
            (failure, command, parsed) -> {
              command.getErr().println(failure.getMessage());
              return failure instanceof InputException ? 2 : 1;
            })
        .execute(arguments.toArray(String[]::new));
  }

  @Test
  void writesTheSameTablesAndPlotsOnAnyNumberOfThreads() throws IOException {
    String options =
        "--layout stacked --look-ahead 2s --target 1e-3 --encounters 10 --particles 6400 --vary nse-vertical=100ft,10m --threads ";
    assertThat(run("one", options + 1)).as(err.toString()).isZero();
    assertThat(run("three", options + 3)).isZero();
    for (String file : List.of("separation.json", "separation.csv", "tail.csv", "report.html")) {
      assertThat(folder.resolve("one").resolve(file))
          .hasSameBinaryContentAs(folder.resolve("three").resolve(file));
    }
    assertThat(out.toString()).contains("reduced track model", "30.48 m");
    JsonNode spacings =
        JsonMapper.shared()
            .readTree(Files.readString(folder.resolve("one/separation.json")))
            .path("spacings");
    assertThat(spacings).hasSize(3);
    // The vertical error adds to the spacing one for one.
    assertThat(
            spacings.at("/2/spacing_m/mean").doubleValue()
                - spacings.at("/1/spacing_m/mean").doubleValue())
        .isCloseTo(20.48, within(0.05));
    assertThat(Files.readString(folder.resolve("one/report.html")))
        .contains("--vary nse-vertical=100ft,10m", "Risk against spacing");
  }

  @Test
  void anAngleAddsTheCrossingAndPlainSamplingIsNamed() {
    assertThat(run("out", "--crossing-angle 60deg --look-ahead 2s --method mc --target 1e-2"))
        .isZero();
    assertThat(out.toString()).contains("plain sampling", "same-track", "crossing at 60 deg");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--speed 10 | needs a unit",
        "--speed 25m/s | reaches only 20.0",
        "--wind 12m/s | 22.0 m/s through the air",
        "--vehicle mavic2-p --tables | speed 16 m/s",
        "--vehicle mavic3 | neither a file nor a built-in",
        "--look-ahead 0s | outside the range",
        "--layout paralel | parallel",
        "--layout stacked --crossing-angle 45deg | has no effect",
        "--wind-from 90deg | has no effect without --wind",
        "--crossing-angle 10deg --nse-horizontal 30m | longer look-ahead",
        "--vary speed | expected an option and its values",
        "--target 0 | must lie between",
        "--method mc | higher one",
        "--particles 10 | must be from"
      })
  void mistakesAreRefusedBeforeAnyWork(String options, String message) {
    assertThat(run("out", options)).isEqualTo(2);
    assertThat(err.toString()).contains(message);
    assertThat(folder).isEmptyDirectory();
  }
}
