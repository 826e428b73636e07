package org.airprox.app.internal.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.airprox.scenario.internal.result.SavedRun;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

/** What was stored in format 1 must open in every release. Never rewrite these fixtures. */
class FormatOneTest {
  private static final Path STORED =
      Path.of(System.getProperty("airprox.root"), "app/src/test/resources/format-1");

  @TempDir Path folder;

  private Path copyOfTheRun() throws IOException {
    Path from = STORED.resolve("run");
    try (Stream<Path> files = Files.walk(from)) {
      for (Path file : files.toList()) {
        Files.copy(file, folder.resolve("run").resolve(from.relativize(file).toString()));
      }
    }
    return folder.resolve("run");
  }

  /** Everything in the stored result must still be there, with the same value. */
  private static void assertHolds(JsonNode now, JsonNode stored, String path) {
    if (stored.isObject()) {
      stored
          .properties()
          .forEach(
              each ->
                  assertHolds(
                      now.path(each.getKey()), each.getValue(), path + "/" + each.getKey()));
    } else if (stored.isNumber()) {
      assertThat(now.asDouble(Double.NaN))
          .as(path)
          .isCloseTo(stored.asDouble(), within(1e-7 * Math.abs(stored.asDouble())));
    } else {
      assertThat(now.getNodeType()).as(path).isEqualTo(stored.getNodeType());
    }
  }

  @Test
  void aStoredCheckpointGivesItsStoredResult() throws IOException {
    Path run = copyOfTheRun();
    Shell resumed = Shell.run("run", STORED.resolve("scenario.json"), "--resume", "--out", run);
    assertThat(resumed.status()).as(resumed.err()).isZero();
    assertHolds(
        Shell.json(run.resolve("result.json")), Shell.json(STORED.resolve("run/result.json")), "");
  }

  @Test
  void aStoredRunOpensWithItsScenarioAndItsHits() throws IOException {
    SavedRun run = SavedRun.read(copyOfTheRun());
    assertThat(run.assemble(List.of(), null, STORED).traffics()).hasSize(2);
    assertThat(run.hits())
        .isNotEmpty()
        .hasSize(Shell.json(STORED.resolve("run/events.geojson")).path("features").size());
  }
}
