package org.airprox.app.internal.sweep;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.airprox.scenario.internal.examples.Examples;
import org.airprox.scenario.internal.result.Json;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine;
import tools.jackson.databind.JsonNode;

class SweepCommandTest {
  private static String sweep(Path scenario, Path out, String... more) {
    StringWriter text = new StringWriter();
    CommandLine line = new CommandLine(new SweepCommand());
    line.setCaseInsensitiveEnumValuesAllowed(true);
    line.setOut(new PrintWriter(text)).setErr(new PrintWriter(new StringWriter()));
    List<String> arguments = new ArrayList<>(List.of(scenario.toString(), "--out", out.toString()));
    arguments.addAll(List.of("--method", "mc", "--particles", "20", "--set", "duration=2 h"));
    arguments.addAll(
        List.of("--set", "traffic.parcels.daa=null", "--set", "layers.all.to=2100 ft"));
    arguments.addAll(List.of("--vary", "events.proximity.horizontal=200 m..400 m:2"));
    arguments.addAll(List.of(more));
    assertThat(line.execute(arguments.toArray(String[]::new))).isZero();
    return text.toString();
  }

  @Test
  void writesTheSameFilesOnAnyThreadsAndAfterResuming(@TempDir Path folder) throws IOException {
    Path scenario = Examples.copy("nlr-airport", folder);
    Path one = folder.resolve("one");
    Path two = folder.resolve("two");
    assertThat(sweep(scenario, one, "--threads", "1")).contains("risk ratio", "400 m");
    sweep(scenario, two, "--threads", "2");
    sweep(scenario, two, "--threads", "2", "--resume");
    assertThat(two.resolve("sweep.json")).hasSameBinaryContentAs(one.resolve("sweep.json"));
    JsonNode json = Json.MAPPER.readTree(Files.readString(one.resolve("sweep.json")));
    assertThat(json.path("format").asInt()).isOne();
    assertThat(json.at("/variants/1/events/proximity/ratio_per_flight/mean").asDouble())
        .isGreaterThan(1);
    assertThat(Files.readAllLines(one.resolve("sweep.csv")))
        .hasSize(5)
        .first()
        .asString()
        .startsWith("variant,baseline,events.proximity.horizontal,event,per_flight,per_flight_low");
    assertThat(Files.readString(one.resolve("report.html"))).contains("proximity: risk ratio");
  }
}
