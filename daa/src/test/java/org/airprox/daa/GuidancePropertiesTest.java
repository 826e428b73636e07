package org.airprox.daa;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@PropertyDefaults(tries = 200)
class GuidancePropertiesTest {
  private static final List<Dimension> ALL = List.of(Dimension.values());
  private static final List<DetectAndAvoid> LOGICS =
      DaaConfig.builtInNames().stream().map(name -> DaaConfig.builtIn(name).logic()).toList();

  private static DetectAndAvoid logic(long seed) {
    return LOGICS.get(Math.floorMod(seed, LOGICS.size()));
  }

  @Property(seed = "1")
  void shiftingKeepsTheAnswers(
      @ForAll long seed,
      @ForAll @DoubleRange(min = -1e5, max = 1e5) double east,
      @ForAll @DoubleRange(min = -1e5, max = 1e5) double north) {
    Encounter e = Scenes.random(new SplittableRandom(seed));
    Encounter shifted =
        Scenes.changed(
            e,
            a ->
                new AircraftState(
                    a.id(), a.x() + east, a.y() + north, a.z(), a.vx(), a.vy(), a.vz()));
    Scenes.assertSame(
        logic(seed).advise(shifted, Scenes.BLANK), logic(seed).advise(e, Scenes.BLANK), ALL);
  }

  @Property(seed = "1")
  void rotatingTurnsTheDirectionsAndKeepsTheRest(
      @ForAll long seed, @ForAll @DoubleRange(max = 6.28) double angle) {
    Encounter e = Scenes.random(new SplittableRandom(seed));
    double s = Math.sin(angle);
    double c = Math.cos(angle);
    Guidance before = logic(seed).advise(e, Scenes.BLANK);
    Guidance after =
        logic(seed)
            .advise(
                Scenes.changed(
                    e,
                    a ->
                        new AircraftState(
                            a.id(),
                            c * a.x() + s * a.y(),
                            c * a.y() - s * a.x(),
                            a.z(),
                            c * a.vx() + s * a.vy(),
                            c * a.vy() - s * a.vx(),
                            a.vz())),
                Scenes.BLANK);
    Scenes.assertSame(after, before, ALL.subList(1, 4));
    assertThat(after.direction().conflict()).isEqualTo(before.direction().conflict());
    assertThat(after.direction().prefersUpper()).isEqualTo(before.direction().prefersUpper());
    assertTurned(before.direction().lower(), after.direction().lower(), angle);
    assertTurned(before.direction().upper(), after.direction().upper(), angle);
    for (Band band : before.bands(Dimension.DIRECTION)) {
      double middle = ((band.low() + band.high()) / 2 + angle) % (2 * Math.PI);
      assertThat(after.bands(Dimension.DIRECTION))
          .anyMatch(b -> b.low() <= middle && middle <= b.high() && b.region() == band.region());
    }
  }

  @Property(seed = "1")
  void windThatCarriesEveryoneChangesNothing(
      @ForAll long seed, @ForAll @DoubleRange(min = -20, max = 20) double wind) {
    Encounter e = Scenes.random(new SplittableRandom(seed));
    Encounter carried =
        Scenes.changed(
            e,
            a -> new AircraftState(a.id(), a.x(), a.y(), a.z(), a.vx() + wind, a.vy() - 3, a.vz()));
    Scenes.assertSame(
        logic(seed)
            .advise(new Encounter(0, carried.own(), carried.traffic(), wind, -3), Scenes.BLANK),
        logic(seed).advise(e, Scenes.BLANK),
        ALL);
  }

  @Property(seed = "1")
  void hoveringVerticalFlightAndIdenticalPositionsGiveNoNaN(
      @ForAll long seed,
      @ForAll @IntRange(min = -1, max = 1) int climb,
      @ForAll @IntRange(min = -1, max = 1) int otherClimb,
      @ForAll @IntRange(max = 2) int apart,
      @ForAll @IntRange(max = 1) int moving) {
    Guidance guidance =
        logic(seed)
            .advise(
                new Encounter(
                    0,
                    new AircraftState(0, 0, 0, 300, 0, 0, 3 * climb),
                    List.of(
                        new AircraftState(
                            1,
                            apart == 1 ? 900 : 0,
                            0,
                            apart == 2 ? 500 : 300,
                            -20 * moving,
                            0,
                            3 * otherClimb)),
                    0,
                    0),
                Scenes.BLANK);
    assertThat(guidance.timeToViolation(0)).isNotNaN();
    if (apart == 0) {
      assertThat(guidance.alertLevel()).isEqualTo(3);
    }
    for (Dimension dimension : ALL) {
      assertThat(guidance.bands(dimension))
          .allMatch(band -> Double.isFinite(band.low()) && band.low() < band.high());
      Resolution way = guidance.resolution(dimension);
      if (way.conflict() && Double.isNaN(way.preferred())) {
        assertThat(guidance.bands(dimension))
            .allMatch(band -> band.region() == Region.MID || band.region() == Region.NEAR);
      }
    }
    assertThat(guidance.bands(Dimension.DIRECTION)).isNotEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "lookahead_time,180 s",
    "hysteresis_time,5 s",
    "alert_3_alerting_time,100 s",
    "det_3_WCV_DTHR,2 km",
    "alert_2_spread_hs,20 kt",
    "alert_2_spread_vs,300 fpm"
  })
  void reachBoundsEveryCallToAct(String key, String value) {
    DetectAndAvoid logic = DaaConfig.builtIn("enroute").with(key, value).logic();
    AvoidanceLogic.Reach reach = logic.reach();
    SplittableRandom random = new SplittableRandom(1);
    int calls = 0;
    for (int i = 0; i < 2000; i++) {
      Encounter scene = Scenes.random(random);
      Encounter e = new Encounter(0, scene.own(), scene.traffic().subList(0, 1), 0, 0);
      AvoidanceLogic.Memory memory = Scenes.BLANK;
      for (int step = 0; step < 5; step++, e = Scenes.next(e, random)) {
        Guidance guidance = logic.advise(e, memory);
        memory = guidance.memory();
        if (guidance.mustAct()) {
          calls++;
          AircraftState a = e.own();
          AircraftState b = e.traffic().get(0);
          assertThat(
                  least(
                      a.x() - b.x(),
                      a.y() - b.y(),
                      a.vx() - b.vx(),
                      a.vy() - b.vy(),
                      reach.horizontalTime()))
              .isLessThanOrEqualTo(reach.horizontal());
          assertThat(least(a.z() - b.z(), 0, a.vz() - b.vz(), 0, reach.verticalTime()))
              .isLessThanOrEqualTo(reach.vertical());
        }
      }
    }
    assertThat(calls).isGreaterThan(1000);
  }

  private static double least(double x, double y, double vx, double vy, double time) {
    double speed2 = vx * vx + vy * vy;
    double t = speed2 == 0 ? 0 : Math.max(0, Math.min(time, -(x * vx + y * vy) / speed2));
    return Math.hypot(x + vx * t, y + vy * t);
  }

  private static void assertTurned(double before, double after, double angle) {
    assertThat(Double.isNaN(after)).isEqualTo(Double.isNaN(before));
    if (!Double.isNaN(before)) {
      // A direction within 0.056 degrees of north is reported as north.
      assertThat(Math.IEEEremainder(after - before - angle, 2 * Math.PI))
          .isCloseTo(0, within(1e-3));
    }
  }
}
