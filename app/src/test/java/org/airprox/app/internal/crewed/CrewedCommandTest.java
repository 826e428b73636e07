package org.airprox.app.internal.crewed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import org.airprox.scenario.internal.result.Json;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine;
import tools.jackson.databind.JsonNode;

class CrewedCommandTest {
  @Test
  void writesAVariantsRatioAndCost(@TempDir Path folder) throws IOException {
    Path scenario =
        Files.writeString(
            folder.resolve("town.json"),
            """
        {"format": 1, "duration": "1 h", "areas": {"town": {"circle": {"lat": 47, "lon": 8, "radius": "1 km"}}},
         "aircraft": {"a": {"diameter": "1 m", "height": "1 m", "cruise_speed": "20 m/s"}},
         "traffic": {"drones": {"mission": "transit", "aircraft": "a", "from": "town", "to": "town", "mean_interval": "1 min", "altitude": "60 m"},
                     "hems": {"mission": "transit", "aircraft": "a", "from": "town", "to": "town", "mean_interval": "5 min", "altitude": "90 m"}},
         "events": {"los": {"horizontal": "100 m"}, "mac": {"horizontal": "10 m"}}}""");
    Path variants =
        Files.writeString(
            folder.resolve("v.json"), "{\"half\": {\"traffic.drones.mean_interval\": \"2 min\"}}");
    Path out = folder.resolve("out");
    PrintWriter quiet = new PrintWriter(new StringWriter());
    int status =
        new CommandLine(new CrewedCommand())
            .setOut(quiet)
            .setErr(quiet)
            .execute(
                scenario.toString(),
                "--crewed",
                "hems",
                "--effort",
                "0.05",
                "--threads",
                "1",
                "--mitigations",
                variants.toString(),
                "--out",
                out.toString());
    assertThat(status).isZero();
    JsonNode half = Json.MAPPER.readTree(out.resolve("crewed.json")).path("mitigations").path(1);
    JsonNode ratio = half.path("risk_ratio");
    // Half the drones give half the risk. The interval's whole width is four standard errors.
    assertThat(ratio.path("mean").asDouble())
        .isCloseTo(0.5, within(ratio.path("high").asDouble() - ratio.path("low").asDouble()));
    assertThat(ratio.path("high").asDouble()).isLessThan(1);
    assertThat(half.path("verdict").asString()).isEqualTo("not met");
    assertThat(out.resolve("report.html")).content().contains("half");
  }
}
