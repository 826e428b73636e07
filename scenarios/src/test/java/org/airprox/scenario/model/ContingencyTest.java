package org.airprox.scenario.model;

import static org.airprox.scenario.model.Sky.ALONE;
import static org.airprox.scenario.model.Sky.LENGTH;
import static org.airprox.scenario.model.Sky.NEVER;
import static org.airprox.scenario.model.Sky.TAXI;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The air taxi climbs for 150 s, cruises, and descends for 300 s. */
class ContingencyTest {
  private static final double PLANNED = 450 + LENGTH / 30;

  private static Trail lost(double from, double to, String procedure, String... changes) {
    String[] c2 = {ALONE, "traffic.a.c2.outage=" + NEVER, "traffic.a.c2.contingency=" + procedure};
    return Sky.failing("c2.outage", from, to, Sky.and(c2, changes)).a();
  }

  @ParameterizedTest
  @CsvSource({
    "c2.outage, traffic.a.c2.outage, c2",
    "c2.station_outage, traffic.a.c2.station_outage, c2",
    "region.c2.outage, region.c2.outage, c2",
    "gnss.outage, traffic.a.gnss.outage, gnss",
    "region.gnss.outage, region.gnss.outage, gnss"
  })
  void holdLastsAsLongAsTheOutage(String mode, String key, String service) {
    String hold = "traffic.a." + service + ".contingency=hold";
    Trail a = Sky.failing(mode, 200, 320, ALONE, TAXI, key + "=" + NEVER, hold).a();
    assertThat(a.at(300).x()).isCloseTo(-LENGTH / 2 + 1500, within(0.01));
    assertThat(a.end).isCloseTo(PLANNED + 120, within(0.01));
  }

  @Test
  void continuingChangesNothing() {
    assertThat(lost(200, 320, "continue", TAXI).end).isCloseTo(PLANNED, within(0.01));
  }

  @Test
  void procedureWaitsForItsDelay() {
    String land = "{'procedure': 'land', 'after': '30 s'}";
    assertThat(lost(200, 229, land, TAXI).end).isCloseTo(PLANNED, within(0.01));
    Trail a = lost(200, 231, land, TAXI);
    assertThat(a.end).isCloseTo(230 + 300, within(0.01));
    assertThat(a.last().x()).isCloseTo(-LENGTH / 2 + 80 * 30, within(0.01));
  }

  @Test
  void returnIsFlownToItsEnd() {
    Trail a = lost(200, 210, "return", TAXI);
    assertThat(a.end).isCloseTo(250 + 300, within(0.01));
    assertThat(a.last().x()).isCloseTo(-LENGTH / 2, within(0.01));
    assertThat(a.last().z()).isCloseTo(0, within(0.01));
  }

  @Test
  void returnDuringTakeOffOrLandingGoesStraightDown() {
    assertThat(lost(50, 60, "return", TAXI).end).isCloseTo(50 + 100, within(0.01));
    assertThat(lost(700, 710, "return", TAXI).end).isCloseTo(PLANNED, within(0.01));
  }

  @Test
  void holdThatLastsTooLongBecomesALanding() {
    Trail a = lost(200, 1e6, "{'procedure': 'hold', 'longest_hold': '10 min'}", TAXI);
    assertThat(a.end).isCloseTo(200 + 600 + 300, within(0.01));
  }

  @Test
  void aircraftThatCannotHoverCircles() {
    Trail a = lost(100, 340, "hold", "aircraft.drone.turn_rate=3 deg/s");
    assertThat(a.most(at -> Math.abs(at.y()))).isCloseTo(60 / Math.toRadians(3), within(0.5));
    assertThat(a.end).isCloseTo(LENGTH / 30 + 240, within(0.05));
  }
}
