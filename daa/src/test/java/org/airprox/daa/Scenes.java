package org.airprox.daa;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;

/** Random encounters that mostly come close, and comparisons of their answers. */
final class Scenes {
  static final AvoidanceLogic.Memory BLANK = AvoidanceLogic.Memory.BLANK;

  private Scenes() {}

  static DaaConfig remembering(DaaConfig config) {
    return config
        .with("hysteresis_time", "5 s")
        .with("persistence_time", "4 s")
        .with("alerting_m", "2")
        .with("alerting_n", "4")
        .with("bands_persistence", "true")
        .with("persistence_preferred_hdir", "15 deg");
  }

  static Encounter random(SplittableRandom random) {
    AircraftState own = flying(0, random, 0, 0, random.nextDouble(50, 2000));
    List<AircraftState> traffic = new ArrayList<>();
    for (int id = random.nextInt(3) == 0 ? random.nextInt(2, 5) : 1; id > 0; id--) {
      double time = random.nextDouble(-10, 130);
      AircraftState meeting = moved(own, time);
      traffic.add(
          moved(
              flying(
                  id,
                  random,
                  meeting.x() + random.nextDouble(-1500, 1500),
                  meeting.y() + random.nextDouble(-1500, 1500),
                  meeting.z() + random.nextDouble(-150, 150)),
              -time));
    }
    return new Encounter(0, own, traffic, 0, 0);
  }

  static AircraftState moved(AircraftState a, double time) {
    return new AircraftState(
        a.id(),
        a.x() + a.vx() * time,
        a.y() + a.vy() * time,
        a.z() + a.vz() * time,
        a.vx(),
        a.vy(),
        a.vz());
  }

  static Encounter changed(Encounter e, UnaryOperator<AircraftState> change) {
    return new Encounter(
        e.time(),
        change.apply(e.own()),
        e.traffic().stream().map(change).toList(),
        e.windX(),
        e.windY());
  }

  /** A second on, with the noise of a tracker in the velocities. */
  static Encounter next(Encounter e, SplittableRandom random) {
    Encounter later =
        changed(
            e,
            a ->
                moved(
                    new AircraftState(
                        a.id(),
                        a.x(),
                        a.y(),
                        a.z(),
                        a.vx() + random.nextDouble(-2, 2),
                        a.vy() + random.nextDouble(-2, 2),
                        a.vz() + random.nextDouble(-0.3, 0.3)),
                    1));
    return new Encounter(e.time() + 1, later.own(), later.traffic(), e.windX(), e.windY());
  }

  static void assertSame(Guidance actual, Guidance expected, List<Dimension> dimensions) {
    assertThat(actual.alertLevel()).isEqualTo(expected.alertLevel());
    assertThat(actual.mustAct()).isEqualTo(expected.mustAct());
    for (Dimension dimension : dimensions) {
      assertThat(List.of(actual.bands(dimension), actual.resolution(dimension)))
          .as("%s", dimension)
          .usingRecursiveComparison()
          .withEqualsForType((a, b) -> a.equals(b) || Math.abs(a - b) < 1e-5, Double.class)
          .isEqualTo(List.of(expected.bands(dimension), expected.resolution(dimension)));
    }
  }

  private static AircraftState flying(
      long id, SplittableRandom random, double x, double y, double z) {
    double speed = random.nextDouble(1, 80);
    double track = random.nextDouble(2 * Math.PI);
    return new AircraftState(
        id,
        x,
        y,
        z,
        speed * Math.sin(track),
        speed * Math.cos(track),
        random.nextBoolean() ? 0 : random.nextDouble(-6, 6));
  }
}
