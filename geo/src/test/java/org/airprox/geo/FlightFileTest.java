package org.airprox.geo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.airprox.geo.internal.flight.Mission;
import org.airprox.geo.internal.flight.Tracks;
import org.airprox.geo.internal.height.Ground;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FlightFileTest {
  @TempDir Path folder;

  @Test
  void aMissionKeepsItsSpeedsWaitsAndHeights() throws IOException {
    Mission mission = Mission.read(Files.writeString(folder.resolve("a.plan"), Samples.PLAN));
    assertThat(mission.waypoints())
        .extracting(Mission.Waypoint::speed)
        .containsExactly(5.0, 5.0, 9.0, 9.0, 9.0);
    assertThat(mission.waypoints())
        .extracting(Mission.Waypoint::hold)
        .containsExactly(0.0, 0.0, 7.0, 0.0, 0.0);
    assertThat(mission.waypoints())
        .extracting(w -> mission.height(w, Samples.ZURICH, Ground.level(480)).metres())
        .containsExactly(480.0, 520.0, 560.0, 560.0, 480.0);
    assertThat(mission.waypoints().get(4).position()).isEqualTo(mission.home());
  }

  @Test
  void tracksAreSortedAndSplitAtSilences() throws IOException {
    Tracks read = Tracks.read(Files.writeString(folder.resolve("a.csv"), Samples.TRACKS), null);
    assertThat(read.tracks()).extracting(Tracks.Track::name).containsExactly("a-1", "a-2");
    assertThat(read.tracks().get(0).fixes())
        .extracting(Tracks.Fix::altitude)
        .containsExactly(500.0, 510.0);
    assertThat(read.tracks().get(1).length())
        .isCloseTo(6_378_137 * Math.toRadians(0.01), within(1e-6));
    assertThat(read.warnings()).anyMatch(warning -> warning.contains("2 rows are left out"));
  }
}
