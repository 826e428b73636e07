package org.airprox.scenario.internal.fleet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.airprox.input.InputException;
import org.airprox.model.flight.Leg;
import org.airprox.model.internal.engine.Observer;
import org.airprox.model.internal.engine.World;
import org.airprox.model.internal.flight.FlightPlan;
import org.airprox.model.internal.traffic.Traffic;
import org.airprox.model.kernel.Entity;
import org.airprox.model.kernel.Kinematics;
import org.airprox.scenario.internal.assembly.Assembly;
import org.airprox.scenario.internal.assembly.Scenario;
import org.airprox.scenario.internal.estimate.Estimate;
import org.airprox.scenario.internal.estimate.Estimation;
import org.airprox.scenario.internal.estimate.Request;
import org.airprox.scenario.internal.estimate.Strategy;
import org.airprox.scenario.internal.file.AircraftBlock;
import org.airprox.scenario.internal.ground.Airframe;
import org.airprox.scenario.internal.sampling.Paths;
import org.airprox.scenario.internal.settings.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FleetTest {
  private static final String FILE =
      """
      {"format": 1, "duration": "1 h",
       "areas": {"west": {"point": {"lat": 47, "lon": 7.98}}, "east": {"point": {"lat": 47, "lon": 8.02}}},
       "aircraft": {"a": {"preset": "ehang_216", "cruise_speed": "20 m/s", "airframe": {"mass": "500 kg"}}},
       "traffic": {"lane": {"mission": "transit", "aircraft": "a", "from": "west", "to": "east",
         "departures": ["0 s"], "altitude": "100 m"}},
       "events": {"collision": {"collision": true}}}
      """;

  @TempDir Path folder;

  private Document file() {
    return Document.of(FILE, folder, "fleet");
  }

  private static void fly(Document document, Observer observer) {
    Scenario scenario = Assembly.of(document);
    new World(Paths.plain(scenario).setup(), 0, 1, Map.of(), observer).run(() -> false);
  }

  @Test
  void aPresetFillsInOnlyWhatIsLeftOut() {
    AircraftBlock aircraft = Assembly.of(file()).file().aircraft().get("a");
    assertThat(aircraft.cruiseSpeed().mean()).isEqualTo(20);
    assertThat(aircraft.diameter().mean()).isEqualTo(5.7);
    assertThat(aircraft.extras().get(Airframe.class).mass()).isEqualTo(500);
    assertThat(aircraft.extras().get(Airframe.class).failureRate() * 3600)
        .isCloseTo(1e-4, withinPercentage(1e-6));
  }

  @Test
  void midpointsKeepToTheLargestTurn() {
    Traffic traffic =
        Assembly.of(
                file()
                    .with("traffic.lane.midpoints", "{\"count\": 4, \"largest_turn\": \"30 deg\"}"))
            .traffics()
            .get(0);
    RandomGenerator random = new SplittableRandom(1);
    double largest = 0;
    for (int flight = 0; flight < 500; flight++) {
      List<Leg> legs = ((FlightPlan) traffic.draw(1, random).facts()).route().legs();
      assertThat(legs).hasSize(5);
      for (int i = 2; i < legs.size(); i++) {
        largest = Math.max(largest, Math.abs(track(legs, i) - track(legs, i - 1)));
      }
    }
    assertThat(Math.toDegrees(largest)).isBetween(25.0, 30.0);
  }

  private static double track(List<Leg> legs, int i) {
    return Math.atan2(legs.get(i).x() - legs.get(i - 1).x(), legs.get(i).y() - legs.get(i - 1).y());
  }

  @ParameterizedTest
  @CsvSource({"true, 0", "false, 1"})
  void daaKeepsOutOfTheCylinderOfAPublishedIntruderOnly(boolean published, int entries) {
    Document document =
        file()
            .with(
                "traffic.lane.daa",
                "{\"automatic\": true, \"state_based\": {\"horizontal\": \"250 m\", \"vertical\": \"60 m\", \"look_ahead\": \"40 s\"}}")
            .with(
                "traffic.spy",
                "{\"mission\": \"transit\", \"aircraft\": \"a\", \"from\": \"east\", \"to\": \"west\", \"departures\": [\"0 s\"], \"altitude\": \"110 m\"}")
            .with(
                "traffic.spy.intruder",
                "{\"radius\": \"200 m\", \"vertical\": \"40 m\", \"published\": "
                    + published
                    + "}");
    Estimate estimate =
        new Estimation(Assembly.of(document), Request.of(1, 1).withParticles(2L))
            .using(Strategy.plain(1))
            .run();
    assertThat(estimate.event("spy_restricted").pairsPerFrame().mean()).isEqualTo(entries);
  }

  @Test
  void aLogMovesTheAircraftAcrossItsTrack() throws IOException {
    Files.writeString(
        folder.resolve("log.csv"), "Time (s);Across (m);Up (m)\n0;30;-2,5\n10;30;-2,5\n");
    List<Kinematics> ends = new ArrayList<>();
    Observer observer =
        new Observer() {
          @Override
          public void ended(Entity aircraft, double time) {
            ends.add(aircraft.motion().at(time));
          }
        };
    fly(file(), observer);
    fly(file().with("traffic.lane.path_error_log.file", "log.csv"), observer);
    // To the right of an eastbound flight lies the south.
    assertThat(ends.get(1).y() - ends.get(0).y()).isCloseTo(-30, within(0.01));
    assertThat(ends.get(1).z()).isCloseTo(97.5, within(0.01));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "time,east/0,1/0,2/|must rise",
        "time,east/0,1/1,/|needs a number",
        "time,east,across/0,1,1/1,1,1/|needs errors in metres",
        "time,east/0,1/|two rows"
      })
  void aBadLogIsNamed(String text, String message) throws IOException {
    Path log = Files.writeString(folder.resolve("log.csv"), text.replace('/', '\n'));
    assertThatThrownBy(() -> ErrorLog.read(log))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message)
        .hasMessageContaining("log.csv");
  }
}
