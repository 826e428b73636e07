package org.airprox.scenario.internal.airspace;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.airprox.scenario.internal.assembly.Assembly;
import org.airprox.scenario.internal.estimate.Estimate;
import org.airprox.scenario.internal.estimate.Estimation;
import org.airprox.scenario.internal.estimate.Request;
import org.airprox.scenario.internal.file.EstimateBlock;
import org.airprox.scenario.internal.settings.Document;
import org.junit.jupiter.api.Assumptions;

/** Small scenarios for tests, and the real files that some of them read. */
public final class Scenes {
  private Scenes() {}

  /** A real GIS file, as a JSON string. The test is skipped without it, except under CI. */
  public static String shared(String name) {
    Path file =
        Path.of(System.getProperty("airprox.root", ".."), "..", "shared", "gis", name)
            .toAbsolutePath()
            .normalize();
    if ("true".equals(System.getenv("CI"))) {
      assertThat(file).exists();
    }
    Assumptions.assumeTrue(Files.exists(file), file + " is missing");
    return "\"" + file.toString().replace('\\', '/') + "\"";
  }

  /** Drones that fly 7.6 km due east, from one point to another, past a disc of 1 km radius. */
  public static Document eastbound(Path folder) {
    return Document.of(
        """
        {"format": 1, "duration": "1 h",
         "areas": {"west": {"point": {"lat": 47.0, "lon": 7.95}}, "east": {"point": {"lat": 47.0, "lon": 8.05}},
                   "disc": {"circle": {"lat": 47.000011, "lon": 8.0, "radius": "1 km"}}},
         "aircraft": {"drone": {"diameter": "1 m", "height": "0.4 m", "cruise_speed": "20 m/s", "climb_rate": "5 m/s", "descent_rate": "5 m/s"}},
         "traffic": {"drones": {"mission": "air_taxi", "aircraft": "drone", "from": "west", "to": "east", "departures": ["0 s"], "altitude": "100 m"}},
         "events": {"collision": {"collision": true}}}
        """,
        folder,
        "test.json");
  }

  public static Estimate frames(Document document, long frames) {
    return new Estimation(
            Assembly.of(document),
            Request.of(1, 1).withMethod(EstimateBlock.Method.MC).withParticles(frames))
        .run();
  }
}
