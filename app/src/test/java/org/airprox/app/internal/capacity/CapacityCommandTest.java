package org.airprox.app.internal.capacity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.airprox.app.internal.ground.GroundRiskCommand;
import org.airprox.input.InputException;
import org.airprox.ips.internal.interval.Interval;
import org.airprox.scenario.internal.examples.Examples;
import org.airprox.scenario.internal.result.Json;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import picocli.CommandLine;
import tools.jackson.databind.JsonNode;

class CapacityCommandTest {
  private final StringWriter err = new StringWriter();

  @TempDir Path folder;

  private int run(Object command, String example, String name, String options) {
    Path scenario = folder.resolve(example);
    if (!Files.exists(scenario)) {
      Examples.copy(example, scenario);
    }
    List<String> arguments =
        new ArrayList<>(List.of(scenario.toString(), "--out", folder.resolve(name).toString()));
    arguments.addAll(List.of(options.split(" ")));
    return new CommandLine(command)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setOut(new PrintWriter(new StringWriter()))
        .setErr(new PrintWriter(err, true))
        .setExecutionExceptionHandler(
            (failure, line, parsed) -> {
              line.getErr().println(failure.getMessage());
              return failure instanceof InputException ? 2 : 1;
            })
        .execute(arguments.toArray(String[]::new));
  }

  private JsonNode json(String file) throws IOException {
    return Json.MAPPER.readTree(Files.readString(folder.resolve(file)));
  }

  @Test
  void theGridIsTheSameOnAnyNumberOfThreads() throws IOException {
    String options = "--grid --aircraft 3,1 --intruders 1 --runs 100 --target 1e-5 --threads ";
    assertThat(run(new CapacityCommand(), "cranfield", "one", options + 1))
        .as(err.toString())
        .isZero();
    assertThat(run(new CapacityCommand(), "cranfield", "two", options + 2)).isZero();
    for (String file : List.of("capacity.json", "capacity.csv", "envelope.csv", "report.html")) {
      assertThat(folder.resolve("one").resolve(file))
          .hasSameBinaryContentAs(folder.resolve("two").resolve(file));
    }
    assertThat(json("one/capacity.json").path("format").intValue()).isEqualTo(1);
    assertThat(json("one/capacity.json").path("cases")).hasSize(4);
  }

  @Test
  void theSolvedDemandMatchesTheClosedForm() throws IOException {
    assertThat(
            run(
                new CapacityCommand(),
                "crossing-lanes",
                "solved",
                "--event proximity --target 1e-3 --per hour --method pair --particles 2000 --threads 1"))
        .as(err.toString())
        .isZero();
    JsonNode flights = json("solved/capacity.json").path("flights_per_hour");
    double error =
        (flights.path("high").doubleValue() - flights.path("low").doubleValue()) / (2 * Interval.Z);
    // Pairs go with the square of the demand: 2.414e-2 in 12 hours at 8 flights an hour.
    assertThat(flights.path("mean").doubleValue())
        .isCloseTo(8 * Math.sqrt(1e-3 * 12 / 2.414e-2), within(3.3 * error));
    assertThat(error).isLessThan(0.3);
  }

  @Test
  void groundRiskWritesAMapAndTheRoutes() throws IOException {
    assertThat(
            run(
                new GroundRiskCommand(),
                "cranfield",
                "map",
                "--traffic survey --flights 20 --set ground_risk.cell=200m"))
        .as(err.toString())
        .isZero();
    assertThat(folder.resolve("map/map-survey.tif")).isNotEmptyFile();
    assertThat(json("map/routes.geojson").path("features")).hasSize(20);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--seed 1|--target",
        "--target 0|above 0",
        "--target 1e-5 --runs 100|goes with --grid",
        "--grid --event collision|no effect",
        "--grid|ground_risk",
        "--target 1e-5 --fatalities|ground_risk",
        "--target 1e-5 --scale west|eastbound",
        "--target 1e-5 --per day|choose from"
      })
  void mistakesAreNamedAndWriteNothing(String options, String message) {
    assertThat(run(new CapacityCommand(), "crossing-lanes", "wrong", options)).isEqualTo(2);
    assertThat(err.toString()).contains(message);
    assertThat(folder.resolve("wrong")).doesNotExist();
  }
}
