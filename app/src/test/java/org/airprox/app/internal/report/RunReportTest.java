package org.airprox.app.internal.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.airprox.app.internal.output.OutputFolder;
import org.airprox.app.internal.run.RunFiles;
import org.airprox.app.internal.run.RunRecord;
import org.airprox.scenario.internal.assembly.Assembly;
import org.airprox.scenario.internal.estimate.Estimate;
import org.airprox.scenario.internal.estimate.Estimation;
import org.airprox.scenario.internal.estimate.Request;
import org.airprox.scenario.internal.estimate.Strategy;
import org.airprox.scenario.internal.file.EstimateBlock;
import org.airprox.scenario.internal.result.Json;
import org.airprox.scenario.internal.settings.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

class RunReportTest {
  private static final String LANES =
      """
      {"format": 1, "name": "</script><marquee>", "duration": "1 h",
       "areas": {"w": {"point": {"lat": -17, "lon": 179.98}}, "e": {"point": {"lat": -17, "lon": -179.98}},
                 "<marquee>": {"circle": {"lat": -17, "lon": 180, "radius": "500 m"}}},
       "aircraft": {"a": {"diameter": "4 m", "height": "1 m", "cruise_speed": "30 m/s"}},
       "traffic": {"lane": {"mission": "transit", "from": "w", "to": "e", "both_ways": true, "aircraft": "a",
                   "mean_interval": "5 min", "altitude": {"uniform": ["100 m", "200 m"]}}},
       "events": {"near": {"horizontal": "50 m", "vertical": "15 m", "target": {"per_flight_hour": 1e-6}}}}
      """;

  @TempDir Path folder;

  private static Document lanes() {
    return Document.of(LANES, Path.of(""), "lanes.json");
  }

  private String report(Document document, long frames) throws IOException {
    Request request =
        Request.of(1, 1).withMethod(EstimateBlock.Method.MC).withParticles(frames).withBudget(1e4);
    Estimate estimate = new Estimation(Assembly.of(document), request).run();
    try (OutputFolder out = OutputFolder.open(folder, "", true)) {
      RunFiles.write(out, estimate, new RunRecord(1, List.of("run", "a b.json")), List.of(), null);
    }
    String html = Files.readString(folder.resolve(RunReport.FILE));
    return html.substring(0, html.indexOf("<script>"));
  }

  private static JsonNode view(String html, String kind) {
    Matcher data = Pattern.compile("<figure data-" + kind + "=\"([^\"]*)\"").matcher(html);
    assertThat(data.find()).isTrue();
    return Json.MAPPER.readTree(data.group(1).replace("&quot;", "\""));
  }

  @Test
  void theAnswerComesFirstAndNamesStayText() throws IOException {
    assertThat(report(lanes(), 40))
        .doesNotContain("<marquee>")
        .containsSubsequence(
            "The rate of “near” is ",
            "95% interval",
            "the target of 1.00e-6 is not met.",
            "Where it happens",
            "Probability by level",
            "What drives the risk",
            "Convergence",
            "Typical hits",
            "Taken as perfect",
            "airprox run &#39;a b.json&#39;",
            "SHA-256");
  }

  @Test
  void aMapAcrossTheDateLineStaysInOnePiece() throws IOException {
    JsonNode line = view(report(lanes(), 20), "map").at("/plans/0/lines/0");
    double degrees = line.get(0).get(1).asDouble() - line.get(line.size() - 1).get(1).asDouble();
    assertThat(Math.abs(degrees)).isCloseTo(0.04, within(1e-5));
  }

  @Test
  void noHitIsNeverCalledSafeWithoutABound() throws IOException {
    String html = report(lanes().with("events.near.vertical", "0.001 mm"), 1);
    assertThat(html)
        .contains("No “near” was seen", "undecided", "no hit to replay", "too few batches");
  }

  @Test
  void inABoxHitsLieInsideAndTheReplayedAircraftMeet() throws IOException {
    Document box =
        lanes()
            .with("areas", "{}")
            .with("box", "{\"width\": \"1 km\"}")
            .with(
                "traffic.lane",
                """
                {"mission": "roam", "aircraft": "a", "count": 4, "altitude": "100 m", "flight_time": "10 min"}""");
    String html = report(box, 20);
    assertThat(view(html, "map").findValues("at"))
        .isNotEmpty()
        .allSatisfy(
            at -> at.forEach(metres -> assertThat(metres.asDouble()).isBetween(-500., 500.)));
    JsonNode second = view(html, "replay").at("/tracks/1/samples");
    assertThat(second.valueStream().filter(sample -> sample.get(0).asDouble() == 0))
        .isNotEmpty()
        .allSatisfy(
            at ->
                assertThat(Math.hypot(at.get(1).asDouble(), at.get(2).asDouble()))
                    .isLessThan(50.01));
  }

  @Test
  void anEventOfOneAircraftReplaysOneTrack() throws IOException {
    Document zoned =
        lanes()
            .with("areas.disc", "{\"circle\": {\"lat\": -17, \"lon\": 180, \"radius\": \"300 m\"}}")
            .with("airspace.zones.prison", "{\"area\": \"disc\"}")
            .with(
                "traffic.lane.path_error",
                "{\"horizontal\": \"200 m\", \"correlation_time\": \"1000 h\"}")
            .with("events", "{\"entry\": {\"infringement\": {}}}");
    JsonNode replay = view(report(zoned, 5), "replay");
    assertThat(replay.path("tracks")).hasSize(1);
    assertThat(replay.has("radius")).isFalse();
  }

  @Test
  void aDecompositionHasItsTable() throws IOException {
    Document split =
        lanes()
            .with("region.c2.outage", "{\"probability\": 0.01, \"mean_duration\": \"5 min\"}")
            .with("estimate.decompose", "true");
    assertThat(report(split, 20)).containsSubsequence("Risk decomposition", "c2");
  }

  @Test
  void aReportThatCannotBeWrittenLosesNoOtherFile() throws IOException {
    Files.createDirectories(folder.resolve("report.html/in-the-way"));
    assertThatThrownBy(() -> report(lanes(), 2)).isInstanceOf(UncheckedIOException.class);
    assertThat(folder.toFile().list())
        .contains("result.json", "run.json", "events.geojson", "repeat.json");
  }

  @Test
  void replaysAreBoundedByWork() {
    Strategy plain = Strategy.plain(10);
    Strategy heavy =
        new Strategy(plain.method(), false, List.of(), List.of(), plain.forced(), 10, 0, 1e9, "");
    assertThat(TypicalHits.affordable(plain)).isPositive();
    assertThat(TypicalHits.affordable(heavy)).isZero();
  }
}
