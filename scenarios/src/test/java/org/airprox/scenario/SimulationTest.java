package org.airprox.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.airprox.input.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SimulationTest {
  private static Simulation lanes() {
    return Simulation.create()
        .set("duration", "1 h")
        .set("areas.west.point", "{\"lat\": 47.0, \"lon\": 7.9}")
        .set("areas.east.point", "{\"lat\": 47.0, \"lon\": 8.1}")
        .set(
            "aircraft.parcel",
            "{\"diameter\": \"4 m\", \"height\": \"1 m\", \"cruise_speed\": \"30 m/s\"}")
        .set(
            "traffic.out",
            "{\"mission\": \"transit\", \"aircraft\": \"parcel\", \"from\": \"west\", \"to\": \"east\"}")
        .set(
            "traffic.back",
            "{\"mission\": \"transit\", \"aircraft\": \"parcel\", \"from\": \"east\", \"to\": \"west\"}")
        .set("traffic.out.departures", "[\"0 s\"]")
        .set("traffic.back.departures", "[\"0 s\"]")
        .set("traffic.out.altitude", "100 m")
        .set("traffic.back.altitude.uniform", "[\"95 m\", \"105 m\"]")
        .set("events.collision.collision", "true")
        .set("estimate.method", "mc")
        .particles(2000);
  }

  @Test
  void runsAScenarioBuiltWithNoFile() {
    EventResult collision = lanes().run().event("collision");
    // They collide if within 1 m of 10. The tolerance is 3.3 standard errors.
    Figure pairs = collision.pairsPerFrame();
    assertThat(pairs.mean()).isCloseTo(0.2, within(3.3 * Math.sqrt(0.2 * 0.8 / 2000)));
    assertThat(pairs.mean()).isStrictlyBetween(pairs.low(), pairs.high());
    assertThat(collision.perFlight("out").mean()).isCloseTo(pairs.mean(), within(1e-12));
    assertThat(collision.probabilityPerFrame()).isPresent();
    assertThatThrownBy(() -> collision.perFlight("up")).hasMessageContaining("no traffic up");
  }

  @Test
  void aSavedScenarioGivesTheSameResultOnAnyThreads(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("lanes.json"), lanes().toJson());
    String result = lanes().particles(200).seed(5).threads(1).run().toJson();
    assertThat(Simulation.read(file).seed(5).threads(2).particles(200).run().toJson())
        .isEqualTo(result);
    assertThat(lanes().particles(200).run().toJson()).isNotEqualTo(result);
  }

  @Test
  void mistakesNameTheirPlace() {
    assertThatThrownBy(() -> lanes().set("traffic.out.altitude", "100").run())
        .isInstanceOf(InputException.class)
        .hasMessageContaining("traffic.out.altitude");
    assertThatThrownBy(() -> lanes().threads(0)).isInstanceOf(IllegalArgumentException.class);
  }
}
