package org.airprox.app.internal.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.airprox.scenario.internal.examples.Examples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

class RunCommandTest {
  @TempDir Path folder;

  private Path example(String name) {
    assertThat(Shell.run("init", name, folder.resolve(name)).status()).isZero();
    return folder.resolve(name).resolve("scenario.json");
  }

  @Test
  void aRunLeavesItsFilesAndIsNeverOverwritten() throws IOException {
    Path out = folder.resolve("out");
    Object[] command = {
      "run", example("crossing-lanes"), "--method", "mc", "--particles", 600, "--out", out
    };
    Shell run = Shell.run(command);
    assertThat(run.status()).as(run.err()).isZero();
    assertThat(run.out()).contains("proximity", "per flight hour");
    JsonNode result = Shell.json(out.resolve("result.json"));
    assertThat(result.path("particles").asInt()).isEqualTo(600);
    for (String figure :
        List.of(
            "pairs_per_frame",
            "per_flight",
            "per_flight_hour",
            "probability_per_frame",
            "by_traffic/eastbound/per_flight_hour")) {
      JsonNode interval = result.at("/events/proximity/" + figure);
      assertThat(interval.path("mean").asDouble())
          .isStrictlyBetween(interval.path("low").asDouble(), interval.path("high").asDouble());
    }
    assertThat(Shell.json(out.resolve("run.json")).propertyNames())
        .contains("wall_seconds", "cpu_seconds", "threads");
    JsonNode place =
        Shell.json(out.resolve("events.geojson")).at("/features/0/geometry/coordinates");
    assertThat(place.get(0).asDouble()).isCloseTo(8, within(0.001));
    assertThat(place.get(1).asDouble()).isCloseTo(47, within(0.001));

    assertThat(Shell.run("replay", out, 1).out()).contains("proximity");
    assertThat(out.resolve("replay-1/tracks.geojson")).content().contains("LineString");
    assertThat(Shell.run("replay", out, 1).status()).isZero();
    assertThat(Shell.run("replay", out, 9999).status()).isEqualTo(2);
    assertThat(Shell.run(command).status()).isEqualTo(2);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "\"mean_interval\": \"15 min\" | \"mean_intervall\": \"15 min\" | traffic.eastbound.mean_intervall | mean_interval\"",
        "\"4 m\" | 4 | aircraft.parcel.diameter | unit",
        "\"15 min\" | \"-15 min\" | traffic.eastbound.mean_interval | -15",
        "\"lat\": 46.93 | \"lat\": 91 | areas.south.point.lat | 90",
        "\"lat\": 46.93, \"lon\": 8.0 | \"lat\": 8.0, \"lon\": 46.93 | areas.south | swapped",
        "{\"point\": {\"lat\": 47.0, \"lon\": 7.9}} | {\"file\": \"gone.geojson\"} | areas.west.file | gone.geojson",
        "\"to\": \"east\" | \"to\": \"eats\" | traffic.eastbound.to | east",
        "\"to\": \"east\" | \"to\": \"west\" | traffic.eastbound | nowhere",
        "\"to\": \"east\" | \"to\": \"east\", \"area\": \"east\" | traffic.eastbound.area | no effect",
        "\"layer\": \"parcels\", | '' | traffic.eastbound | altitude",
        "transit | air_taxi | aircraft.parcel | climb_rate",
        "\"15 min\" | \"0.001 s\" | traffic | limit",
        "\"format\": 1 | \"format\": 2 | format | reads format 1",
        "\"events\" | \"estimate\": {\"levels\": [{\"horizontal\": \"2 m\"}]}, \"events\" | estimate.levels[0] | must contain"
      })
  void aMistakeGivesOneMessageThatNamesItsPlace(
      String right, String wrong, String place, String cause) throws IOException {
    Path file = example("crossing-lanes");
    Files.writeString(file, Files.readString(file).replace(right, wrong));
    Shell run = Shell.run("run", file, "--out", folder.resolve("out"));
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).hasLineCount(1).contains("scenario.json:", place, cause);
    assertThat(folder.resolve("out")).doesNotExist();
  }

  @ParameterizedTest
  @CsvSource({
    "--threads, 0",
    "--particles, 0",
    "--rel-error, 5",
    "--time-limit, 60",
    "--method, best",
    "--set, duration",
    "--plugin, none.jar"
  })
  void aWrongOptionIsTheUsersMistake(String option, String value) {
    Shell run =
        Shell.run("run", example("crossing-lanes"), option, value, "--out", folder.resolve("out"));
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).containsAnyOf(option, value).doesNotContain("\tat ");
  }

  @Test
  void everyExamplePassesCheck() {
    assertThat(
            Shell.run(
                    "check",
                    Path.of(System.getProperty("airprox.root"), "scenarios/examples/rare-crossing"))
                .out())
        .contains("Taken as perfect", "eastbound: its C2 link never fails");
    for (String name : Examples.all().keySet()) {
      Shell check = Shell.run("check", example(name));
      assertThat(check.status()).as(name + check.err()).isZero();
      assertThat(check.out()).contains("Expected traffic");
      assertThat(Shell.run("init").out()).contains(name);
      assertThat(folder.resolve(name).resolve("scenario.schema.json")).exists();
    }
  }

  @Test
  void theResultIsTheSameOnAnyThreadsInAnyJvmAndLocale() throws Exception {
    Path scenario = example("paris-air-taxi");
    List<Object> command =
        List.of(
            "run",
            scenario,
            "--set",
            "duration=1 h",
            "--set",
            "events.proximity.horizontal=1 km",
            "--set",
            "traffic.taxis.c2=null",
            "--set",
            "traffic.taxis.pilot.no_response.probability=0.9",
            "--method",
            "ips",
            "--particles",
            200,
            "--out");
    Path here = folder.resolve("here");
    Path there = folder.resolve("there");
    Shell.run(Stream.concat(command.stream(), Stream.of(here, "--threads", 1)).toArray());
    Process other =
        Shell.start(
            folder.resolve("log"),
            List.of("-Duser.language=tr", "-Duser.country=TR"),
            Stream.concat(command.stream(), Stream.of(there, "--threads", 2)).toArray());
    assertThat(other.waitFor()).isZero();
    assertThat(Shell.json(here.resolve("result.json")).at("/events/proximity/hits").asInt())
        .isPositive();
    assertThat(there.resolve("result.json")).hasSameBinaryContentAs(here.resolve("result.json"));
    assertThat(there.resolve("events.geojson"))
        .hasSameBinaryContentAs(here.resolve("events.geojson"));
  }

  @Test
  void aStopWritesTheEstimateSoFarAndAKillLosesNothing() throws Exception {
    Path scenario = example("crossing-lanes");
    Path whole = folder.resolve("whole");
    Path broken = folder.resolve("broken");
    Shell.run(
        "run", scenario, "--method", "mc", "--particles", 20_000, "--seed", 5, "--out", whole);
    Path log = folder.resolve("log");
    Process first =
        Shell.start(
            log,
            List.of(),
            "run",
            scenario,
            "--method",
            "mc",
            "--particles",
            20_000,
            "--seed",
            5,
            "--threads",
            1,
            "--out",
            broken);
    awaitBatch(first, broken, 2);
    first.destroy();
    assertThat(first.waitFor()).isEqualTo(1);
    JsonNode soFar = Shell.json(broken.resolve("result.json"));
    assertThat(soFar.path("stopped_by").asString()).isEqualTo("interrupted");

    Process second =
        Shell.start(log, List.of(), "run", scenario, "--resume", "--threads", 1, "--out", broken);
    awaitBatch(second, broken, soFar.path("batches").asInt() + 2);
    second.destroyForcibly().waitFor();
    assertThat(
            Shell.run("run", scenario, "--resume", "--set", "duration=6 h", "--out", broken)
                .status())
        .isEqualTo(2);
    assertThat(Shell.run("run", scenario, "--resume", "--out", broken).status()).isZero();
    assertThat(broken.resolve("result.json")).hasSameBinaryContentAs(whole.resolve("result.json"));
  }

  private static void awaitBatch(Process run, Path out, int index) throws InterruptedException {
    Path batch = out.resolve(String.format(Locale.ROOT, "batches/batch-%06d.json", index));
    while (!Files.exists(batch)) {
      assertThat(run.waitFor(5, TimeUnit.MILLISECONDS)).as("the run ended early").isFalse();
    }
  }

  @Test
  void theRealCommunesGiveTheIndependentFigure() throws IOException {
    Path out = folder.resolve("out");
    Shell.run(
        "run",
        Shell.shared("scenarios/paris-air-taxi.json"),
        "--set",
        "traffic.taxis.daa=null",
        "--set",
        "traffic.taxis.c2=null",
        "--method",
        "mc",
        "--particles",
        6000,
        "--out",
        out);
    JsonNode result = Shell.json(out.resolve("result.json"));
    double pairs = 4.36e-3 * 72 / 2 * 6000;
    assertThat(result.at("/events/proximity/per_flight/mean").asDouble())
        .isCloseTo(4.36e-3, withinPercentage(330 * Math.sqrt(1.1 / pairs)));
    assertThat(result.path("flight_hours_per_frame").asDouble()).isCloseTo(22.8, within(0.1));
  }

  @Test
  void plainFramesSayThatTheySawTooLittleOfARareCrossing() throws IOException {
    Path out = folder.resolve("out");
    Shell run =
        Shell.run(
            "run",
            Shell.shared("scenarios/rare-crossing.json"),
            "--method",
            "mc",
            "--particles",
            20,
            "--out",
            out);
    assertThat(run.err()).contains("saw too little");
    assertThat(
            Shell.json(out.resolve("result.json"))
                .at("/events/collision/per_flight_hour/high")
                .asDouble())
        .isGreaterThan(1.9e-9);
  }
}
